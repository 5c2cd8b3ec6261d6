import type { ChildProcess } from 'node:child_process';
import type { SourceType } from '../../shared/files/identity-file';
import { Failure } from '../../shared/problem';
import { forkWorker } from '../io/fork-worker';
import type { ParserReply, ParserRequest, ParserResult } from './parser-messages';
import { unpackPdf } from './pdf/packed-pdf';
import { unreadable } from './unreadable';

export interface ParserLimits {
  timeLimitMs: number;
  memoryLimitMb: number;
}

/** Those that cannot be set later. Node refuses to start with one that it does not know, so keep to long-lived ones. */
const HEAP_FLAGS = [
  // V8 would grow to this size by stages, collecting all the way, and a batch's memory would creep up with it.
  '--min-semi-space-size=32',
  '--max-semi-space-size=32',
  // A full collection throws away the optimised code of callbacks, and compiling it again costs more than it frees.
  '--initial-old-space-size=64',
  // Each core has a parser of its own to run.
  '--single-threaded-gc',
];

type Ending = ParserReply | { code: string; reason: string };

/** One child process that parses one source at a time. */
export class ParserProcess {
  isUsable = true;
  private readonly child: ChildProcess;
  private readonly ended: Promise<void>;
  private finish?: (ending: Ending) => void;

  constructor(
    workerPath: string | URL,
    private readonly limits: ParserLimits,
    likelyType?: SourceType,
  ) {
    this.child = forkWorker(
      workerPath,
      [String(limits.memoryLimitMb), likelyType ?? ''],
      [`--max-old-space-size=${limits.memoryLimitMb}`, ...HEAP_FLAGS],
    );
    this.child.on('message', (reply: ParserReply) => this.finish?.(reply));
    this.ended = new Promise((resolve) => {
      const end = (reason: string): void => {
        this.isUsable = false;
        this.finish?.({ code: 'parser-crashed', reason });
        resolve();
      };
      const memory = `it may be damaged or need over ${limits.memoryLimitMb} MB of memory`;
      this.child.on('exit', (code, signal) => end(`the reader stopped (${signal ?? `exit ${code}`}); ${memory}`));
      this.child.on('error', (thrown) => end(`the reader could not be run (${thrown.message})`));
    });
    // While a source is being parsed, its timer keeps this process alive.
    this.child.unref();
    this.child.channel?.unref();
  }

  async parse<T extends ParserResult>(request: ParserRequest): Promise<T> {
    const { timeLimitMs } = this.limits;
    const tooSlow = { code: 'parser-timeout', reason: `it took over ${timeLimitMs / 1000} seconds` };
    const timer = setTimeout(() => this.finish?.(tooSlow), timeLimitMs);
    const ending = await new Promise<Ending>((resolve) => {
      this.finish = resolve;
      // A send fails only when the child has died, and its exit says more.
      this.child.send(request, () => undefined);
    }).finally(() => clearTimeout(timer));
    if ('packed' in ending) return unpackPdf(ending.packed) as T;
    if ('parsed' in ending) return ending.parsed as T;
    // After a fault inside PDFium its memory cannot be trusted.
    if ('reason' in ending || ending.problem.code === 'parser-failed') await this.stop();
    throw 'reason' in ending
      ? unreadable(ending.code, request.input.name, ending.reason)
      : Failure.from(ending.problem);
  }

  stop(): Promise<void> {
    this.isUsable = false;
    this.finish?.({ code: 'cancelled', reason: 'it was cancelled' });
    this.child.ref();
    this.child.kill('SIGKILL');
    return this.ended;
  }
}
