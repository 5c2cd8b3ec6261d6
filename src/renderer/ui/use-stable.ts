import { useCallback, useLayoutEffect, useMemo, useRef } from 'react';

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
