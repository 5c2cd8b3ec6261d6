import { useLayoutEffect, type RefObject } from 'react';
import { scaleOf, useZoom } from '../../state/zoom-store';
import type { PdfPage } from './load-pdf';

const MARGINS = 32;

/** The scale to draw at. Keeps the fitted scale up to date with the scroller's width. */
export function usePageScale(scroller: RefObject<HTMLElement | null>, pages: PdfPage[]): number {
  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element) return undefined;
    const widest = Math.max(...pages.map(({ size }) => size.width));
    const fit = (): void => useZoom.setState({ fitted: Math.max(0.05, (element.clientWidth - MARGINS) / widest) });
    const observer = new ResizeObserver(fit);
    observer.observe(element);
    fit();
    return () => observer.disconnect();
  }, [scroller, pages]);

  useLayoutEffect(
    () =>
      // Called before React has resized the pages, so the place being read can still be measured.
      useZoom.subscribe((now, before) => {
        const element = scroller.current;
        if (!element || scaleOf(now) === scaleOf(before)) return;
        const down = element.scrollTop / element.scrollHeight;
        const across = (element.scrollLeft + element.clientWidth / 2) / element.scrollWidth;
        if (down === 0 && now.chosen === null) return;
        requestAnimationFrame(() =>
          element.scrollTo(across * element.scrollWidth - element.clientWidth / 2, down * element.scrollHeight),
        );
      }),
    [scroller],
  );

  return useZoom(scaleOf);
}
