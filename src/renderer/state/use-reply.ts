import { useEffect, useState } from 'react';
import { replyOf, type Reply } from '../../shared/studio-api';

/** What `load` gave, or nothing while it runs. Pass a stable function: a new one is run anew. */
export function useReply<T>(load: (signal: AbortSignal) => Promise<T>): Reply<T> | undefined {
  const [settled, setSettled] = useState<{ load: unknown; reply: Reply<T> }>();
  useEffect(() => {
    const stopper = new AbortController();
    void replyOf(() => load(stopper.signal)).then((reply) => stopper.signal.aborted || setSettled({ load, reply }));
    return () => stopper.abort();
  }, [load]);
  return settled?.load === load ? settled.reply : undefined;
}
