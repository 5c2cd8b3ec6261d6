import { fork, type ChildProcess } from 'node:child_process';

/** Starts one of our own scripts as a child that speaks only through messages. */
export const forkWorker = (script: string | URL, args: string[], execArgv: string[]): ChildProcess =>
  fork(script, args, {
    serialization: 'advanced',
    execArgv,
    // Under Electron the executable is the app itself. A worker makes no request, and certificates are slow to load.
    env: { ...process.env, ELECTRON_RUN_AS_NODE: '1', NODE_EXTRA_CA_CERTS: undefined },
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  });
