import { createContext, Script } from 'node:vm';
import { Failure } from '../../shared/problem';

export const PATTERN_SECONDS = 2;

const context = createContext({ run: undefined });
const script = new Script('run()');

/** Only the VM's watchdog can interrupt a regular expression that backtracks without end. `what` starts the message. */
export function withinPatternTime<T>(what: string, run: () => T): T {
  context.run = run;
  try {
    return script.runInContext(context, { timeout: PATTERN_SECONDS * 1000 }) as T;
  } catch (thrown) {
    if ((thrown as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw thrown;
    const subject = what.charAt(0).toUpperCase() + what.slice(1);
    throw new Failure('pattern-timeout', `${subject} ran past the limit of ${PATTERN_SECONDS} seconds for a pattern.`);
  } finally {
    context.run = undefined;
  }
}
