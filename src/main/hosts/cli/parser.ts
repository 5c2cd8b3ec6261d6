import type { Parser } from '../../extract/parsed-source';
import { createParserPool, type ParserPool } from '../../extract/parser-pool';
import { typeOfName } from '../../extract/source-kinds';
import { APP_PATHS } from '../app-paths';

let prepared: ParserPool | undefined;

/** For a command that reads each source once: a parser starts while the command and its workflow load. */
export function prepareParser(commandArguments: string[]): void {
  prepared = createParserPool(APP_PATHS.parserWorker, { keepsResults: false });
  prepared.prepare(commandArguments.map(typeOfName).find(Boolean));
}

export async function withParser<T>(use: (parser: Parser) => Promise<T>): Promise<T> {
  const parser = prepared ?? createParserPool(APP_PATHS.parserWorker);
  prepared = undefined;
  try {
    return await use(parser);
  } finally {
    await parser.close();
  }
}
