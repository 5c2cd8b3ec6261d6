import { useEffect, useRef, type ReactNode } from 'react';
import { Failure, messageOf } from '../../../shared/problem';
import { loadLaterViews } from '../../shell/later';
import { showFailure } from '../../state/notice-store';
import { drawInTurn } from './draw-in-turn';
import type { PdfPage } from './load-pdf';
import styles from './PdfView.module.css';

// Browsers draw nothing on a canvas much larger than this.
const MOST_PIXELS = 2 ** 24;

/** The old picture stays, stretched, until the new one is whole. */
async function draw(
  { proxy, size, number }: PdfPage,
  scale: number,
  holder: HTMLElement,
  signal: AbortSignal,
): Promise<void> {
  try {
    const sharpness = Math.min(scale * devicePixelRatio, Math.sqrt(MOST_PIXELS / (size.width * size.height)));
    const viewport = proxy.getViewport({ scale: sharpness / proxy.userUnit });
    const canvas = document.createElement('canvas');
    canvas.width = Math.max(1, Math.round(viewport.width));
    canvas.height = Math.max(1, Math.round(viewport.height));
    const task = proxy.render({ canvas, viewport });
    signal.addEventListener('abort', () => task.cancel());
    await task.promise;
    if (signal.aborted) return;
    holder.replaceChildren(canvas);
    loadLaterViews();
  } catch (thrown) {
    if (signal.aborted || (thrown as Error).name === 'RenderingCancelledException') return;
    showFailure(new Failure('page-not-drawn', `Page ${number} cannot be drawn: ${messageOf(thrown)}`));
  }
}

export function PageCanvas({ page, scale }: { page: PdfPage; scale: number }): ReactNode {
  const holder = useRef<HTMLDivElement>(null);

  useEffect(() => {
    const [element, stopper] = [holder.current, new AbortController()];
    const withdraw = element && drawInTurn(element, () => draw(page, scale, element, stopper.signal));
    return () => {
      withdraw?.();
      stopper.abort();
    };
  }, [page, scale]);

  return <div ref={holder} className={styles.canvas} />;
}
