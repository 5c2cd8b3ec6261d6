import type { Parser } from '../../extract/parsed-source';

let workerUrl: URL | undefined;

/** Only the entry file knows where the built worker is: shared chunks sit in a subfolder. */
export function setParserWorker(url: URL): void {
  workerUrl = url;
}

export async function withParser<T>(use: (parser: Parser) => Promise<T>): Promise<T> {
  const parser = workerUrl
    ? (await import('../../extract/parser-pool')).createParserPool(workerUrl)
    : (await import('../../extract/parse-source')).inProcessParser;
  try {
    return await use(parser);
  } finally {
    await parser.close();
  }
}
