import { memo, useCallback, useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { elementsOfArea, type Fragment } from '../../../shared/element';
import { selectPages } from '../../../shared/page-range';
import { useEvaluation } from '../../state/evaluation-store';
import { useReveal, type Selection } from '../../state/selection-store';
import { useWorkflow } from '../../state/workflow-store';
import { fragmentsOf, keyedAreas } from '../areas';
import { useDocumentView } from './document-store';
import { pageRectangle, rectangleOnScreen } from './geometry';
import type { PdfPage } from './load-pdf';
import { PageOverlay } from './PageOverlay';
import { PageSheet } from './PageSheet';
import styles from './PdfView.module.css';
import { Thumbnails } from './Thumbnails';
import { usePageScale } from './use-page-scale';

const PAGE_GAP = 16;

function placeOf({ areaKey, elementIds }: Selection): Fragment | undefined {
  const detection = useEvaluation.getState().evaluation?.detection;
  const areas = detection ? keyedAreas(detection) : [];
  const found =
    areas.find(({ key }) => key === areaKey) ?? areas.flatMap(elementsOfArea).find(({ id }) => elementIds.has(id));
  return found && fragmentsOf(found)[0];
}

const sheetsIn = (scroller: HTMLElement | null): HTMLElement[] => [
  ...(scroller?.querySelectorAll<HTMLElement>('[data-page]') ?? []),
];

interface SheetsProps {
  pages: PdfPage[];
  readPages: ReadonlySet<number>;
  scale: number;
}

const Sheets = memo(function Sheets({ pages, readPages, scale }: SheetsProps): ReactNode {
  return pages.map((page) => (
    <div key={page.number} data-unread={!readPages.has(page.number) || undefined}>
      <PageSheet page={page} scale={scale}>
        <PageOverlay page={page} scale={scale} />
      </PageSheet>
    </div>
  ));
});

export const PdfView = memo(function PdfView({ pages }: { pages: PdfPage[] }): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const scale = usePageScale(scroller, pages);
  const [currentPage, setCurrentPage] = useState(1);
  const choice = useWorkflow((state) => state.workflow?.source.pages ?? 'all');
  const readPages = useMemo(() => new Set(selectPages(choice, pages.length)), [choice, pages]);

  useEffect(() => {
    useDocumentView.setState({ page: pages[currentPage - 1] ?? null });
    return () => useDocumentView.setState({ page: null });
  }, [pages, currentPage]);

  function followScroll(view: HTMLElement): void {
    const { scrollTop, clientHeight, scrollHeight } = view;
    const isAtEnd = scrollTop > 0 && scrollTop + clientHeight >= scrollHeight - 1;
    const isReached = ({ offsetTop, offsetHeight }: HTMLElement): boolean =>
      isAtEnd || offsetTop - scrollTop <= Math.min(clientHeight, offsetHeight) / 2;
    setCurrentPage(Math.max(1, sheetsIn(view).findLastIndex(isReached) + 1));
  }

  const goTo = useCallback((page: number) => {
    scroller.current?.scrollTo({ top: (sheetsIn(scroller.current)[page - 1]?.offsetTop ?? 0) - PAGE_GAP });
    setCurrentPage(page);
  }, []);

  useReveal('document', (selection) => {
    const place = placeOf(selection);
    const at = (place?.page ?? 0) - 1;
    const [view, page, sheet] = [scroller.current, pages[at], sheetsIn(scroller.current)[at]];
    if (!place || !view || !page || !sheet) return;
    const box = rectangleOnScreen(pageRectangle(place.box), page.size, scale);
    const [top, left] = [sheet.offsetTop + box.top, sheet.offsetLeft + box.left];
    if (top < view.scrollTop || top + box.height > view.scrollTop + view.clientHeight) {
      view.scrollTop = top - Math.max(2 * PAGE_GAP, (view.clientHeight - box.height) / 3);
    }
    if (left < view.scrollLeft || left + box.width > view.scrollLeft + view.clientWidth)
      view.scrollLeft = left - PAGE_GAP;
  });

  return (
    <div className={styles.view}>
      <Thumbnails pages={pages} readPages={readPages} currentPage={currentPage} onChoose={goTo} />
      <div
        ref={scroller}
        className={styles.scroller}
        role="group"
        aria-label="PDF pages"
        tabIndex={0}
        data-scroller
        onScroll={(event) => followScroll(event.currentTarget)}
      >
        <div className={styles.pages}>
          <Sheets pages={pages} readPages={readPages} scale={scale} />
        </div>
      </div>
    </div>
  );
});
