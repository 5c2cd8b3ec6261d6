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
  /** False where each source is read once, so that a batch's memory does not grow with it. */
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
  /** With the name of the source that each is reading. */
  const busy = new Map<ParserProcess, string>();
  const waiting: (() => void)[] = [];
  let idle: ParserProcess[] = [];
  let isClosed = false;

  async function parse<T extends ParserResult>(request: ParserRequest): Promise<T> {
    while (!isClosed && busy.size >= size) await new Promise<void>((resolve) => waiting.push(resolve));
    if (isClosed) throw unreadable('cancelled', request.input.name, 'it was cancelled');
    idle = idle.filter((child) => child.isUsable);
    const child = idle.pop() ?? new ParserProcess(workerPath, limits);
    busy.set(child, request.input.name);
    try {
      return await child.parse<T>(request);
    } finally {
      busy.delete(child);
      idle.push(child);
      waiting.shift()?.();
    }
  }

  const cached = keepsResults ? cachedByContent(parse<ParsedSource>) : parse<ParsedSource>;
  return {
    prepare(type) {
      if (!isClosed && idle.length + busy.size < size) idle.push(new ParserProcess(workerPath, limits, type));
    },
    parse: (input, parseOptions) => cached({ input, options: parseOptions }),
    picture: (input, ref, parseOptions) => parse<PictureFile>({ input, ref, options: parseOptions }),
    values: (input, workflow, parseOptions) =>
      parse<SourceValues>({ input, workflow, options: parseOptions, keepsParsed: keepsResults }),
    cancel: (name) => busy.forEach((reading, child) => reading === name && void child.stop()),
    async close() {
      isClosed = true;
      for (const wake of waiting.splice(0)) wake();
      await Promise.all([...busy.keys(), ...idle].map((child) => child.stop()));
    },
  };
}
