import { useCallback, useEffect, useLayoutEffect, useMemo, useRef, useState } from 'react';

/** One function for the component's life, which runs the newest `handler`. For events, never for rendering. */
export function useStableHandler<Args extends unknown[]>(handler: (...args: Args) => void): (...args: Args) => void {
  const newest = useRef(handler);
  useLayoutEffect(() => void (newest.current = handler));
  return useCallback((...args) => newest.current(...args), []);
}

/** The same object for as long as the plain data is the same. */
export function useStableData<T>(data: T): T {
  const json = JSON.stringify(data);
  return useMemo(() => JSON.parse(json) as T, [json]);
}

const TYPING_PAUSE_MS = 500;

/**
 * Stable items for a React Aria list, which renders every row again when one item changes. Its rows draw their own
 * text, so a label that is being typed, which the list has only for screen readers and type-ahead, follows after a pause.
 */
export function useListItems<Item extends { label: string }>(items: Item[]): Item[] {
  const newest = useStableData(items);
  const [settled, setSettled] = useState(newest);
  const changed = newest.filter((item, at) => JSON.stringify(item) !== JSON.stringify(settled[at]));
  const unlabelled = (list: Item[]): string => JSON.stringify(list.map((item) => ({ ...item, label: '' })));
  const canWait = changed.length <= 1 && unlabelled(newest) === unlabelled(settled);
  if (!canWait) setSettled(newest);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(newest), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [newest]);
  return canWait ? settled : newest;
}
