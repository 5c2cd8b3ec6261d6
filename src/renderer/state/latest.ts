import { replyOf, type Reply } from '../../shared/studio-api';

type Runner = <T>(work: () => Promise<T>, settle: (reply: Reply<T>) => void) => Promise<void>;

/** Gives a runner that drops a result when newer work has started, since replies can overtake each other. */
export function latestOnly(): Runner {
  let newest = 0;
  return async (work, settle) => {
    const mine = ++newest;
    const reply = await replyOf(work);
    if (mine === newest) settle(reply);
  };
}
