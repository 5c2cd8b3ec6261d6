import { useDeferredValue, useRef, type ReactNode } from 'react';
import { sizeOnScreen } from './geometry';
import type { PdfPage } from './load-pdf';
import { PageCanvas } from './PageCanvas';
import styles from './PdfView.module.css';
import { useNearView } from './use-near-view';

interface Props {
  page: PdfPage;
  scale: number;
  children?: ReactNode;
}

/** Always takes the page's room, but holds a picture and its children only while near the view. */
export function PageSheet({ page, scale, children }: Props): ReactNode {
  const sheet = useRef<HTMLDivElement>(null);
  const isNear = useNearView(sheet);
  const drawnScale = useDeferredValue(scale);
  return (
    <div ref={sheet} className={styles.sheet} style={sizeOnScreen(page.size, scale)} data-page={page.number}>
      {isNear && <PageCanvas page={page} scale={drawnScale} />}
      {isNear && children}
    </div>
  );
}
