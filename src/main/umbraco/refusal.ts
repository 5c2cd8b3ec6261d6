import { isObject } from '../../shared/files/normalise';
import { Failure } from '../../shared/problem';
import type { Reply } from './exchange';

function explanationOf(status: number, { title, detail }: Record<string, unknown>): string {
  if (status === 401 || status === 403) return 'the API user does not have permission';
  if (status === 429) return 'it is getting too many requests';
  if (status > 501) return 'the site is unavailable';
  if (status === 413) return 'it is larger than the site accepts';
  // On a server error, `detail` may be a stack trace.
  const said = [title, status < 500 && detail].filter((part) => typeof part === 'string' && part !== '');
  const words = said.map((part) => String(part).replace(/\.?\s*(\n[^]*)?$/, ''));
  return words.length > 0 ? words.join('; ') : 'it gave no reason';
}

/** The site answered, and the answer was no. */
export class Refusal extends Failure {
  readonly status: number;
  readonly retryAfter: string | null;
  /** Validation messages, by JSON path into the request. */
  readonly errors: Record<string, string[]>;

  constructor(request: string, { status, json, retryAfter = null }: Reply) {
    const answer = isObject(json) ? json : {};
    super('site-refused', `Umbraco refused ${request} with status ${status}: ${explanationOf(status, answer)}.`);
    this.status = status;
    this.retryAfter = retryAfter;
    this.errors = isObject(answer.errors) ? (answer.errors as Record<string, string[]>) : {};
  }
}

/** Resolves to null where the site has no such thing. */
export async function orNull<T>(request: Promise<T>): Promise<T | null> {
  try {
    return await request;
  } catch (thrown) {
    if (thrown instanceof Refusal && thrown.status === 404) return null;
    throw thrown;
  }
}
