import { loadavg } from 'node:os';

/** The value that this share of `values` does not exceed. */
export const percentile = (values: number[], share: number): number =>
  values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1] ?? NaN;

export const median = (values: number[]): number => percentile(values, 0.5);

export const ms = (time: number): string => `${time.toFixed(0)} ms`;
export const seconds = (time: number): string => `${(time / 1000).toFixed(2)} s`;
export const times = (ratio: number): string => `${ratio.toFixed(2)} times`;
export const megabytes = (bytes: number): string => `${(bytes / 2 ** 20).toFixed(0)} MB`;

export function printHead(): void {
  console.log('| Work | Measured | Target | Met | Load average |\n| - | - | - | - | - |');
}

export function printRow(work: string, measured: string, target = '', isMet?: boolean): void {
  const verdict = isMet === undefined ? '' : isMet ? 'yes' : '**no**';
  console.log(`| ${[work, measured, target, verdict, loadavg()[0]?.toFixed(1)].join(' | ')} |`);
}
