import type { ChildProcess } from 'node:child_process';
import { constants, setPriority } from 'node:os';
import { Failure } from '../../../shared/problem';
import type { SourceInput } from '../../extract/source-input';
import { forkWorker } from '../../io/fork-worker';
import type { AppFiles } from '../capabilities';
import { Channel, type Message } from './channel';
import type { EngineCalls } from './tasks';

/** An idle engine ends its parsers and itself well within this. */
const GRACE_MS = 300;

/** One child process that evaluates, with parser processes of its own. */
export class EngineProcess {
  isUsable = true;
  readonly channel: Channel<EngineCalls>;
  private readonly child: ChildProcess;
  private readonly ended: Promise<void>;

  constructor(files: AppFiles, read: (sourceId: string) => Promise<SourceInput>) {
    // A long document's evaluation would fill the default young heap several times over. A short one is quicker in
    // a small heap, whose memory has been touched before.
    this.child = forkWorker(
      files.engineWorker,
      [files.parserWorker],
      ['--min-semi-space-size=4', '--max-semi-space-size=32'],
    );
    this.channel = new Channel(
      // A send fails only when the child has died, and its exit says more.
      (message) => this.child.send(message, () => undefined),
      (_name, sourceId) => read(sourceId as string),
    );
    this.child.on('message', (message: Message) => void this.channel.receive(message));
    this.ended = new Promise((resolve) => {
      const end = (reason: string): void => {
        this.fail(new Failure('engine-stopped', `The process that runs the workflow ${reason}.`));
        resolve();
      };
      this.child.on('exit', (code, signal) =>
        end(`stopped (${signal ?? `exit ${code}`}); it may have run out of memory`),
      );
      this.child.on('error', (thrown) => end(`could not be started (${thrown.message})`));
    });
  }

  /** Lets the window and the other engines go first when the cores are all busy. */
  giveWay(): void {
    try {
      if (this.child.pid) setPriority(this.child.pid, constants.priority.PRIORITY_BELOW_NORMAL);
    } catch {
      // The system may forbid it, which costs only speed.
    }
  }

  /** Ends it whatever it is doing. Its calls fail with `failure`. */
  stop(failure: Failure): Promise<void> {
    if (this.child.connected) this.child.disconnect();
    const timer = setTimeout(() => this.child.kill('SIGKILL'), GRACE_MS);
    this.fail(failure);
    return this.ended.finally(() => clearTimeout(timer));
  }

  private fail(failure: Failure): void {
    this.isUsable = false;
    this.channel.failAll(failure);
  }
}
