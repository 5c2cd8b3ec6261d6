import { Failure } from '../../../shared/problem';
import type { SourceInput } from '../../extract/source-input';
import type { AppFiles } from '../capabilities';
import { EngineProcess } from './engine-process';
import type { Circumstances, TaskInput, TaskName, TaskResult } from './tasks';

/** What an engine needs of the studio. */
export interface EngineHost {
  files: AppFiles;
  read(sourceId: string): Promise<SourceInput>;
  circumstances(): Circumstances;
}

/** After this an engine that is seldom needed gives back the memory of what it has parsed. */
const IDLE_MS = 5 * 60_000;

export const cancelled = (): Failure => new Failure('cancelled', 'The work was cancelled.');

/** Runs tasks in a process of its own, started when it is needed, so that a slow one never holds the host. */
class Engine {
  private process?: EngineProcess;
  private running = 0;
  private idleTimer?: NodeJS.Timeout;
  private isClosed = false;

  constructor(
    private readonly host: EngineHost,
    private readonly habits: { givesWay?: boolean; endsWhenIdle?: boolean } = {},
  ) {}

  start(): EngineProcess {
    if (this.isClosed) throw cancelled();
    if (this.process?.isUsable) return this.process;
    this.process = new EngineProcess(this.host.files, this.host.read);
    if (this.habits.givesWay) this.process.giveWay();
    return this.process;
  }

  async run<Name extends TaskName>(name: Name, input: TaskInput<Name>): Promise<TaskResult<Name>> {
    const { channel } = this.start();
    clearTimeout(this.idleTimer);
    this.running++;
    try {
      return (await channel.call('run', { name, input, ...this.host.circumstances() })) as TaskResult<Name>;
    } finally {
      if (--this.running === 0 && this.habits.endsWhenIdle)
        this.idleTimer = setTimeout(() => this.stop(), IDLE_MS).unref();
    }
  }

  /** Stops reading the sources of this name. */
  cancelReading(name: string): void {
    if (this.running > 0) this.process?.channel.call('cancelReading', name).catch(() => undefined);
  }

  /** Cancels every task. A later one starts it again. */
  async stop(): Promise<void> {
    await this.process?.stop(cancelled());
  }

  close(): Promise<void> {
    this.isClosed = true;
    return this.stop();
  }
}

/** Three, so that an edit waits for no save, and a save for no teaching. */
export type Engines = Record<'screen' | 'background' | 'teaching', Engine>;

export const createEngines = (host: EngineHost): Engines => ({
  screen: new Engine(host),
  background: new Engine(host, { givesWay: true, endsWhenIdle: true }),
  teaching: new Engine(host, { endsWhenIdle: true }),
});
