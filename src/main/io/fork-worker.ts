import { fork, type ChildProcess } from 'node:child_process';

/** A worker's descriptor for bytes that are too many for a message. Not stdin, which Node may set not to wait. */
export const BYTE_PIPE = 4;

/** Starts one of our own scripts as a child that has no console. */
export const forkWorker = (
  script: string | URL,
  args: string[],
  execArgv: string[],
  hasBytePipe = false,
): ChildProcess =>
  fork(script, args, {
    serialization: 'advanced',
    execArgv,
    // Under Electron the executable is the app itself. A worker makes no request, and certificates are slow to load.
    env: { ...process.env, ELECTRON_RUN_AS_NODE: '1', NODE_EXTRA_CA_CERTS: undefined },
    stdio: ['ignore', 'ignore', 'ignore', 'ipc', hasBytePipe ? 'pipe' : 'ignore'],
  });
