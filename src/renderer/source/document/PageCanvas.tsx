import { useEffect, useRef, type ReactNode } from 'react';
import { Failure, messageOf } from '../../../shared/problem';
import { showFailure } from '../../state/notice-store';
import type { PdfPage } from './load-pdf';
import styles from './PdfView.module.css';

// Browsers draw nothing on a canvas much larger than this.
const MOST_PIXELS = 2 ** 24;

export function PageCanvas({ page, scale }: { page: PdfPage; scale: number }): ReactNode {
  const holder = useRef<HTMLDivElement>(null);

  useEffect(() => {
    const { proxy, size } = page;
    const sharpness = Math.min(scale * devicePixelRatio, Math.sqrt(MOST_PIXELS / (size.width * size.height)));
    const viewport = proxy.getViewport({ scale: sharpness / proxy.userUnit });
    // The old picture stays, stretched, until the new one is whole.
    const canvas = document.createElement('canvas');
    canvas.width = Math.max(1, Math.round(viewport.width));
    canvas.height = Math.max(1, Math.round(viewport.height));
    const task = proxy.render({ canvas, viewport });
    let isWanted = true;
    task.promise.then(
      () => isWanted && holder.current?.replaceChildren(canvas),
      (thrown: unknown) => {
        if (!isWanted || (thrown as Error).name === 'RenderingCancelledException') return;
        showFailure(new Failure('page-not-drawn', `Page ${page.number} cannot be drawn: ${messageOf(thrown)}`));
      },
    );
    return () => {
      isWanted = false;
      task.cancel();
    };
  }, [page, scale]);

  return <div ref={holder} className={styles.canvas} />;
}
