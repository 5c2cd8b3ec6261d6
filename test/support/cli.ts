import { execFile, type ChildProcess } from 'node:child_process';
import { CLI } from '../../e2e/support/processes';

/** Runs the built command line. */
export function runCli(args: string[], env = process.env, onStart?: (child: ChildProcess) => void) {
  return new Promise<{ status: unknown; signal?: string; stdout: string; stderr: string }>((resolve) => {
    const child = execFile(process.execPath, [CLI, ...args], { env }, (failure, stdout, stderr) =>
      resolve({ status: failure ? failure.code : 0, signal: failure?.signal, stdout, stderr }),
    );
    onStart?.(child);
  });
}
