import type { ChildProcess } from 'node:child_process';
import type { SourceType } from '../../shared/files/identity-file';
import { Failure } from '../../shared/problem';
import { forkWorker } from '../io/fork-worker';
import type { ParserReply, ParserRequest, ParserResult } from './parser-messages';
import { bytePipeOf, sendRequest } from './request-channel';
import { unpackPdf } from './pdf/packed-pdf';
import { unreadable } from './unreadable';

export interface ParserLimits {
  timeLimitMs: number;
  memoryLimitMb: number;
}

/** Those that cannot be set later. Node refuses to start with one that it does not know, so keep to long-lived ones. */
const HEAP_FLAGS = [
  // Room for a short document. Each megabyte more delays the start by about a millisecond.
  '--min-semi-space-size=4',
  // Only long documents make it grow further, and then their words are not copied again and again.
  '--max-semi-space-size=128',
  '--expose-gc',
  // A full collection throws away the optimised code of callbacks, and compiling it again costs more than it frees.
  '--initial-old-space-size=64',
  // Each core has a parser of its own to run.
  '--single-threaded-gc',
];

type Ending = ParserReply | { code: string; reason: string };

interface Turn {
  name: string;
  /** With nothing, when the child ended before it came to this source. */
  finish(ending?: Ending): void;
}

/** One child process that parses one source at a time, in the order in which it is given them. */
export class ParserProcess {
  isUsable = true;
  /** The first is being read. */
  readonly turns: Turn[] = [];
  private readonly child: ChildProcess;
  private readonly ended: Promise<void>;
  private timer?: NodeJS.Timeout;

  constructor(
    workerPath: string | URL,
    private readonly limits: ParserLimits,
    likelyType?: SourceType,
  ) {
    this.child = forkWorker(
      workerPath,
      [String(limits.memoryLimitMb), likelyType ?? ''],
      [`--max-old-space-size=${limits.memoryLimitMb}`, ...HEAP_FLAGS],
      true,
    );
    // A write fails only when the child has died, and its exit says more.
    bytePipeOf(this.child)?.on('error', () => undefined);
    this.child.on('message', (reply: ParserReply) => this.receive(reply));
    this.ended = new Promise((resolve) => {
      const end = (reason: string): void => {
        this.giveUp({ code: 'parser-crashed', reason });
        resolve();
      };
      const memory = `it may be damaged or need over ${limits.memoryLimitMb} MB of memory`;
      // Not `exit`, which may overtake the last reply and so blame the wrong source.
      this.child.on('close', (code, signal) => end(`the reader stopped (${signal ?? `exit ${code}`}); ${memory}`));
      this.child.on('error', (thrown) => end(`the reader could not be run (${thrown.message})`));
    });
    // While a source is being parsed, its timer keeps this process alive.
    for (const handle of this.handles()) handle?.unref();
  }

  /** Gives nothing if the child ended over an earlier source. */
  async parse<T extends ParserResult>(request: ParserRequest): Promise<T | undefined> {
    const { name } = request.input;
    const ending = await new Promise<Ending | undefined>((finish) => {
      if (this.turns.push({ name, finish }) === 1) this.timeTurn();
      sendRequest(this.child, request);
    });
    if (!ending) return undefined;
    if ('packed' in ending) return unpackPdf(ending.packed) as T;
    if ('parsed' in ending) return ending.parsed as T;
    throw 'reason' in ending ? unreadable(ending.code, name, ending.reason) : Failure.from(ending.problem);
  }

  stop(ending: Ending = { code: 'cancelled', reason: 'it was cancelled' }): Promise<void> {
    this.giveUp(ending);
    for (const handle of this.handles()) handle?.ref();
    this.child.kill('SIGKILL');
    return this.ended;
  }

  private handles(): ({ ref(): void; unref(): void } | null | undefined)[] {
    return [this.child, this.child.channel, bytePipeOf(this.child)];
  }

  private receive(reply: ParserReply): void {
    // After a fault inside PDFium its memory cannot be trusted.
    if ('problem' in reply && reply.problem.code === 'parser-failed') return void this.stop(reply);
    this.turns.shift()?.finish(reply);
    this.timeTurn();
  }

  private timeTurn(): void {
    const { timeLimitMs } = this.limits;
    const tooSlow = { code: 'parser-timeout', reason: `it took over ${timeLimitMs / 1000} seconds` };
    clearTimeout(this.timer);
    if (this.turns.length > 0) this.timer = setTimeout(() => this.stop(tooSlow), timeLimitMs);
  }

  private giveUp(ending: Ending): void {
    this.isUsable = false;
    clearTimeout(this.timer);
    this.turns.splice(0).forEach((turn, at) => turn.finish(at === 0 ? ending : undefined));
  }
}
