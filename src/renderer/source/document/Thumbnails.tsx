import { useEffect, useRef, type ReactNode } from 'react';
import { Button, Toolbar } from 'react-aria-components';
import type { PdfPage } from './load-pdf';
import { PageSheet } from './PageSheet';
import styles from './PdfView.module.css';

const THUMBNAIL_WIDTH = 48;

interface Props {
  pages: PdfPage[];
  currentPage: number;
  onChoose(page: number): void;
}

export function Thumbnails({ pages, currentPage, onChoose }: Props): ReactNode {
  const strip = useRef<HTMLDivElement>(null);
  useEffect(() => {
    strip.current?.children[currentPage - 1]?.scrollIntoView({ block: 'nearest' });
  }, [currentPage]);

  return (
    <Toolbar ref={strip} orientation="vertical" aria-label="Pages" className={styles.thumbnails} data-scroller>
      {pages.map((page) => (
        <Button
          key={page.number}
          className={styles.thumbnail}
          aria-label={`Page ${page.number}`}
          aria-current={page.number === currentPage}
          onPress={() => onChoose(page.number)}
        >
          <PageSheet page={page} scale={THUMBNAIL_WIDTH / page.size.width} />
          {page.number}
        </Button>
      ))}
    </Toolbar>
  );
}
