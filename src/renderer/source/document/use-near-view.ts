import { useEffect, useState, type RefObject } from 'react';

/** Whether the element is within a screen's height of what its scroller shows. */
export function useNearView(target: RefObject<HTMLElement | null>): boolean {
  const [isNear, setNear] = useState(false);
  useEffect(() => {
    if (!target.current) return undefined;
    const observer = new IntersectionObserver((entries) => setNear(entries.at(-1)?.isIntersecting ?? false), {
      root: target.current.closest('[data-scroller]'),
      rootMargin: '100% 0px',
    });
    observer.observe(target.current);
    return () => observer.disconnect();
  }, [target]);
  return isNear;
}
