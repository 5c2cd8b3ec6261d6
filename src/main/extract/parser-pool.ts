import { availableParallelism } from 'node:os';
import type { SourceValues } from '../../shared/evaluation';
import type { SourceType } from '../../shared/files/identity-file';
import { cachedByContent } from './parsed-cache';
import type { ParsedSource, Parser, PictureFile } from './parsed-source';
import type { ParserRequest, ParserResult } from './parser-messages';
import { ParserProcess, type ParserLimits } from './parser-process';
import { unreadable } from './unreadable';

export interface PoolOptions extends ParserLimits {
  size: number;
  /** False for a batch, whose sources are each read once, so that its memory does not grow with it. */
  keepsResults: boolean;
}

export interface ParserPool extends Parser {
  /** Starts a child ahead of the first source, with the reader that it will probably need. */
  prepare(type: SourceType | undefined): void;
}

export const POOL_SIZE = Math.min(4, availableParallelism());

const DEFAULTS: PoolOptions = { size: POOL_SIZE, keepsResults: true, timeLimitMs: 120_000, memoryLimitMb: 1024 };

/**
 * Parses in child processes, started as they are needed, so that a bad file costs one result.
 * `workerPath` is the built parser-worker.js.
 */
export function createParserPool(workerPath: string | URL, options: Partial<PoolOptions> = {}): ParserPool {
  const { size, keepsResults, ...limits } = { ...DEFAULTS, ...options };
  // In a batch each child has its next source at hand, and does not wait for this process to get a core.
  const mostTurns = keepsResults ? 1 : 2;
  const waiting: (() => void)[] = [];
  let children: ParserProcess[] = [];
  let isClosed = false;

  function start(type?: SourceType): ParserProcess | undefined {
    children = children.filter((child) => child.isUsable);
    if (isClosed || children.length >= size) return undefined;
    children.push(new ParserProcess(workerPath, limits, type));
    return children.at(-1);
  }

  const withUnder = (turns: number): ParserProcess | undefined =>
    children.find((child) => child.isUsable && child.turns.length < turns);

  async function parse<T extends ParserResult>(request: ParserRequest): Promise<T> {
    while (!isClosed) {
      const child = withUnder(1) ?? start() ?? withUnder(mostTurns);
      const result = await (child
        ? child.parse<T>(request).finally(() => waiting.shift()?.())
        : new Promise<void>((resolve) => waiting.push(resolve)));
      if (result) return result;
    }
    throw unreadable('cancelled', request.input.name, 'it was cancelled');
  }

  const cached = keepsResults ? cachedByContent(parse<ParsedSource>) : parse<ParsedSource>;
  return {
    prepare: (type) => void start(type),
    parse: (input, parseOptions) => cached({ input, options: parseOptions }),
    picture: (input, ref, parseOptions) => parse<PictureFile>({ input, ref, options: parseOptions }),
    values: (input, workflow, parseOptions) =>
      parse<SourceValues>({ input, workflow, options: parseOptions, keepsParsed: keepsResults }),
    cancel: (name) => children.forEach((child) => child.turns[0]?.name === name && void child.stop()),
    async close() {
      isClosed = true;
      for (const wake of waiting.splice(0)) wake();
      await Promise.all(children.map((child) => child.stop()));
    },
  };
}
