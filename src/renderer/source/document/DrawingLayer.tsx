import { useRef, useState, type PointerEvent, type ReactNode } from 'react';
import { useMove } from 'react-aria';
import { drawArea } from './area-actions';
import { boundsBetween, boxOfBounds, pageRectangle, rectangleOnScreen, SMALLEST_AREA, type Bounds } from './geometry';
import type { PdfPage } from './load-pdf';
import styles from './PageOverlay.module.css';

type Point = [left: number, top: number];

export function DrawingLayer({ page: { number, size }, scale }: { page: PdfPage; scale: number }): ReactNode {
  const corners = useRef<{ from: Point; to: Point }>({ from: [0, 0], to: [0, 0] });
  const [drawn, setDrawn] = useState<Bounds | null>(null);
  const boundsNow = (): Bounds => boundsBetween(corners.current.from, corners.current.to, size, scale);
  const { moveProps } = useMove({
    onMove({ deltaX, deltaY }) {
      const [left, top] = corners.current.to;
      corners.current.to = [left + deltaX, top + deltaY];
      setDrawn(boundsNow());
    },
    onMoveEnd() {
      const bounds = boundsNow();
      setDrawn(null);
      if (Math.min(bounds.width, bounds.height) >= SMALLEST_AREA) drawArea(number, bounds);
    },
  });
  function start({ currentTarget, clientX, clientY }: PointerEvent<HTMLElement>): void {
    const { left, top } = currentTarget.getBoundingClientRect();
    corners.current = { from: [clientX - left, clientY - top], to: [clientX - left, clientY - top] };
  }
  return (
    <div {...moveProps} onPointerDownCapture={start} className={styles.drawing}>
      {drawn && (
        <div className={styles.drawn} style={rectangleOnScreen(pageRectangle(boxOfBounds(drawn)), size, scale)} />
      )}
    </div>
  );
}
