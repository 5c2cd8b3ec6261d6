import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { CLI } from '../../e2e/support/processes';

export interface Run {
  time: number;
  /** Of all its processes and threads. Other work on the computer moves this less than it moves `time`. */
  processorTime: number;
  /** The sum of each process's own peak, in bytes. */
  memory: number;
}

const SAMPLE_INTERVAL_MS = 100;

function procFile(pid: number | string, name: string): string {
  try {
    return readFileSync(`/proc/${pid}/${name}`, 'utf8');
  } catch {
    // The process has just ended.
    return '';
  }
}

/** The user and system time of the processes that this one has waited for, which Linux counts in 10 ms ticks. */
function timeOfEndedChildren(): number {
  const [user, system] = procFile('self', 'stat')
    .replace(/^.*\) /, '')
    .split(' ')
    .slice(13, 15);
  return 10 * (Number(user) + Number(system));
}

function notePeaks(pid: number | string, peaks: Map<string, number>): void {
  const kilobytes = /VmHWM:\s*(\d+)/.exec(procFile(pid, 'status'))?.[1];
  if (kilobytes) peaks.set(String(pid), Number(kilobytes) * 1024);
  for (const child of procFile(pid, `task/${pid}/children`).match(/\d+/g) ?? []) notePeaks(child, peaks);
}

/** A command line that keeps Node, and all that it starts, to the cores of these numbers. */
export const nodeOn = (cores: number[], ...args: string[]): [string, string[]] => [
  'taskset',
  ['-c', cores.join(), process.execPath, ...args],
];

/** Runs the built `preview` from start to exit. It must give field values for each of `count` sources. */
export async function runPreview(workflow: string, source: string, count: number, cores = [0, 1]): Promise<Run> {
  // Reading a pipe would compete with a run on two cores, and not with a run on one.
  const output = join(dirname(workflow), 'output.jsonl');
  const file = openSync(output, 'w');
  const before = timeOfEndedChildren();
  const start = performance.now();
  const child = spawn(...nodeOn(cores, CLI, 'preview', workflow, source, '--json'), {
    stdio: ['ignore', file, 'inherit'],
  });
  const peaks = new Map<string, number>();
  const sampler = setInterval(() => notePeaks(child.pid ?? 0, peaks), SAMPLE_INTERVAL_MS);
  await once(child, 'close').finally(() => clearInterval(sampler));
  const time = performance.now() - start;
  closeSync(file);
  const filled = readFileSync(output, 'utf8')
    .split('\n')
    .filter((line) => line.includes('"fields":[{')).length;
  if (filled !== count) throw new Error(`Only ${filled} of ${count} sources in ${source} gave field values.`);
  return {
    time,
    processorTime: timeOfEndedChildren() - before,
    memory: [...peaks.values()].reduce((sum, peak) => sum + peak, 0),
  };
}
