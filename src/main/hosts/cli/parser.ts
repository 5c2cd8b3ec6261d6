import type { Parser } from '../../extract/parsed-source';
import { createParserPool } from '../../extract/parser-pool';
import { APP_PATHS } from '../app-paths';

export async function withParser<T>(use: (parser: Parser) => Promise<T>): Promise<T> {
  const parser = createParserPool(APP_PATHS.parserWorker);
  try {
    return await use(parser);
  } finally {
    await parser.close();
  }
}
