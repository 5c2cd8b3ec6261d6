import { setTimeout as pause } from 'node:timers/promises';
import { problemOf } from '../../shared/problem';
import { Refusal } from './refusal';

const ATTEMPTS = 6;
const LONGEST_WAIT_MS = 120_000;

/** The request did nothing. A restart of the site revokes tokens early, hence 401. */
export const isTurnedAway = (thrown: unknown): boolean =>
  thrown instanceof Refusal && [401, 429, 503].includes(thrown.status);

/** The fault may not recur, but the request may have taken effect. */
export const isPassing = (thrown: unknown): boolean =>
  thrown instanceof Refusal
    ? thrown.status >= 500 || thrown.status === 408 || isTurnedAway(thrown)
    : ['site-timeout', 'site-hung-up', 'site-unreachable'].includes(problemOf(thrown).code);

/** Retry-After is a number of seconds or a date. */
function askedWaitMs(thrown: unknown): number {
  const asked = thrown instanceof Refusal ? thrown.retryAfter?.trim() : null;
  if (!asked) return 0;
  return (/^\d+$/.test(asked) ? Number(asked) * 1000 : Date.parse(asked) - Date.now()) || 0;
}

/** Retries nest, and a fault that one has given up on must not get six more attempts from the next. */
const givenUp = new WeakSet<object>();

export async function withRetries<T>(
  work: () => Promise<T>,
  shouldRepeat: (thrown: unknown) => boolean,
  firstPauseMs: number,
): Promise<T> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await work();
    } catch (thrown) {
      if (!shouldRepeat(thrown) || givenUp.has(thrown as object)) throw thrown;
      const waitMs = Math.max(askedWaitMs(thrown), firstPauseMs * 2 ** (attempt - 1));
      const attempts = problemOf(thrown).code === 'site-timeout' ? ATTEMPTS / 2 : ATTEMPTS;
      if (attempt >= attempts || waitMs > LONGEST_WAIT_MS) {
        givenUp.add(thrown as object);
        throw thrown;
      }
      await pause(waitMs);
    }
  }
}

/** The whole site is out of reach. Status 500 is not that: it may be the fault of one page. */
export const isOutage = (thrown: unknown): boolean =>
  isPassing(thrown) && !(thrown instanceof Refusal && thrown.status === 500);
