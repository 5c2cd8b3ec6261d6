import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { lock } from 'proper-lockfile';
import { Failure, problemOf } from '../../shared/problem';
import { errorCodeOf, fileFailure } from '../io/file-failure';

interface TurnOptions {
  lockFolder?: string;
  /** How long the site is left alone after a write that timed out, since it may still be at work on it. */
  settleMs: number;
}

/** A killed program's lock lasts this long, which also lets its last write finish. */
const STALE_MS = 4000;
const POLLING = { forever: true, factor: 1, minTimeout: 25, maxTimeout: 60, randomize: true, maxRetryTime: 600_000 };

const lastWrites = new Map<string, Promise<unknown>>();

async function lockIn(folder: string): Promise<() => Promise<void>> {
  try {
    await mkdir(folder, { recursive: true });
    // A computer that slept loses its lock. The write is on its way by then, and nothing is gained by failing.
    return await lock(join(folder, 'write'), {
      realpath: false,
      stale: STALE_MS,
      retries: POLLING,
      onCompromised() {},
    });
  } catch (thrown) {
    if (errorCodeOf(thrown) !== 'ELOCKED') throw fileFailure('write', folder, thrown);
    throw new Failure('site-busy', 'Another program on this computer has been writing to the site for ten minutes.');
  }
}

async function alone<T>(write: () => Promise<T>, { lockFolder, settleMs }: TurnOptions): Promise<T> {
  const release = lockFolder ? await lockIn(lockFolder) : null;
  try {
    return await write();
  } catch (thrown) {
    if (problemOf(thrown).code === 'site-timeout') await pause(settleMs);
    throw thrown;
  } finally {
    await release?.().catch(() => undefined);
  }
}

/**
 * Runs writes to one site one after another, whichever client or program on this computer sends them.
 * Two that overlap can lock a SQLite site's database for minutes.
 */
export function inTurn<T>(baseUrl: string, write: () => Promise<T>, options: TurnOptions): Promise<T> {
  const result = (lastWrites.get(baseUrl) ?? Promise.resolve()).then(() => alone(write, options));
  lastWrites.set(
    baseUrl,
    result.catch(() => undefined),
  );
  return result;
}
