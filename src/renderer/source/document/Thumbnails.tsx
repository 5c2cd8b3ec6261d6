import { memo, useEffect, useRef, type ReactNode } from 'react';
import { Button, Toolbar } from 'react-aria-components';
import { selectPages } from '../../../shared/page-range';
import { toast } from '../../state/notice-store';
import { useWorkflow } from '../../state/workflow-store';
import { Checkbox } from '../../ui/Field';
import type { PdfPage } from './load-pdf';
import { PageSheet } from './PageSheet';
import { setPages } from './PdfTools';
import styles from './PdfView.module.css';

const THUMBNAIL_WIDTH = 48;

function tick(page: number, isOn: boolean, pageCount: number): void {
  const choice = useWorkflow.getState().workflow?.source.pages ?? 'all';
  // Pages beyond this sample's last stay chosen, for longer documents.
  const before = typeof choice === 'string' || choice.length === 0 ? selectPages(choice, pageCount) : choice;
  const after = isOn ? [...before, page].sort((a, b) => a - b) : before.filter((one) => one !== page);
  if (after.length === 0) return toast('At least one page must be read.');
  setPages(after.length === pageCount && after.at(-1) === pageCount ? 'all' : after);
}

interface ThumbnailProps {
  page: PdfPage;
  pageCount: number;
  isCurrent: boolean;
  isRead: boolean;
  onChoose(page: number): void;
}

const Thumbnail = memo(function Thumbnail({ page, pageCount, isCurrent, isRead, onChoose }: ThumbnailProps): ReactNode {
  return (
    <div className={styles.thumbnail} data-unread={!isRead || undefined}>
      <Button aria-label={`Page ${page.number}`} aria-current={isCurrent} onPress={() => onChoose(page.number)}>
        <PageSheet page={page} scale={THUMBNAIL_WIDTH / page.size.width} />
      </Button>
      <Checkbox
        label={String(page.number)}
        aria-label={`Read page ${page.number}`}
        isSelected={isRead}
        onChange={(isOn) => tick(page.number, isOn, pageCount)}
      />
    </div>
  );
});

interface Props {
  pages: PdfPage[];
  readPages: ReadonlySet<number>;
  currentPage: number;
  onChoose(page: number): void;
}

export function Thumbnails({ pages, readPages, currentPage, onChoose }: Props): ReactNode {
  const strip = useRef<HTMLDivElement>(null);
  useEffect(() => {
    strip.current?.children[currentPage - 1]?.scrollIntoView({ block: 'nearest' });
  }, [currentPage]);

  return (
    <Toolbar ref={strip} orientation="vertical" aria-label="Pages" className={styles.thumbnails} data-scroller>
      {pages.map((page) => (
        <Thumbnail
          key={page.number}
          page={page}
          pageCount={pages.length}
          isCurrent={page.number === currentPage}
          isRead={readPages.has(page.number)}
          onChoose={onChoose}
        />
      ))}
    </Toolbar>
  );
}
