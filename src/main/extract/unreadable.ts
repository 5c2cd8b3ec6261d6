import { Failure } from '../../shared/problem';

/** The one form of sentence for a source that gives nothing. */
export const unreadable = (code: string, name: string, reason: string): Failure =>
  new Failure(code, `Cannot read ${name}: ${reason}.`, { file: name });
