import { isError, type Problem } from '../../../shared/problem';

export const EXIT_FAILED = 1;
export const EXIT_USAGE = 2;

export function print(line: string): void {
  process.stdout.write(`${line}\n`);
}

export function printJson(value: unknown): void {
  print(JSON.stringify(value, null, 2));
}

/** Progress and messages keep out of the results. */
export function tell(line: string): void {
  process.stderr.write(`${line}\n`);
}

export function failOnErrors(problems: readonly Problem[]): void {
  if (problems.some(isError)) process.exitCode = EXIT_FAILED;
}

export function reportProblems(problems: readonly Problem[]): void {
  for (const { severity, message } of problems) tell(`${severity}: ${message}`);
  failOnErrors(problems);
}
