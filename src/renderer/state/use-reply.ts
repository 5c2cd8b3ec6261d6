import { useEffect, useState } from 'react';
import { replyOf, type Reply } from '../../shared/studio-api';

/** What `load` gave, or while it runs nothing, unless it `keepsLast`. Pass a stable function: a new one is run anew. */
export function useReply<T>(load: (signal: AbortSignal) => Promise<T>, keepsLast = false): Reply<T> | undefined {
  const [settled, setSettled] = useState<{ load: unknown; reply: Reply<T> }>();
  useEffect(() => {
    const stopper = new AbortController();
    void replyOf(() => load(stopper.signal)).then((reply) => stopper.signal.aborted || setSettled({ load, reply }));
    return () => stopper.abort();
  }, [load]);
  return keepsLast || settled?.load === load ? settled?.reply : undefined;
}
