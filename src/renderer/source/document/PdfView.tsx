import { useRef, useState, type ReactNode } from 'react';
import { elementsOfArea, type Box } from '../../../shared/element';
import { useReveal, type Selection } from '../../state/selection-store';
import type { KeyedArea } from '../areas';
import { pageRectangle, rectangleOnScreen } from './geometry';
import type { PdfPage } from './load-pdf';
import { PageOverlay } from './PageOverlay';
import { PageSheet } from './PageSheet';
import styles from './PdfView.module.css';
import { Thumbnails } from './Thumbnails';
import { usePageScale } from './use-page-scale';

const PAGE_GAP = 16;

function placeOf(
  areas: KeyedArea[],
  { areaKey, elementIds }: Selection,
): { page: number; boundingBox: Box } | undefined {
  return areas.find(({ key }) => key === areaKey) ?? areas.flatMap(elementsOfArea).find(({ id }) => elementIds.has(id));
}

export function PdfView({ pages, areas }: { pages: PdfPage[]; areas: KeyedArea[] }): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const scale = usePageScale(scroller, pages);
  const [currentPage, setCurrentPage] = useState(1);
  const sheets = (): HTMLElement[] => [...(scroller.current?.querySelectorAll<HTMLElement>('[data-page]') ?? [])];

  function followScroll({ scrollTop, clientHeight, scrollHeight }: HTMLElement): void {
    const isAtEnd = scrollTop > 0 && scrollTop + clientHeight >= scrollHeight - 1;
    const isReached = ({ offsetTop, offsetHeight }: HTMLElement): boolean =>
      isAtEnd || offsetTop - scrollTop <= Math.min(clientHeight, offsetHeight) / 2;
    setCurrentPage(Math.max(1, sheets().findLastIndex(isReached) + 1));
  }

  useReveal('document', (selection) => {
    const place = placeOf(areas, selection);
    const [view, page, sheet] = [scroller.current, pages[(place?.page ?? 0) - 1], sheets()[(place?.page ?? 0) - 1]];
    if (!place || !view || !page || !sheet) return;
    const box = rectangleOnScreen(pageRectangle(place.boundingBox), page.size, scale);
    const [top, left] = [sheet.offsetTop + box.top, sheet.offsetLeft + box.left];
    if (top < view.scrollTop || top + box.height > view.scrollTop + view.clientHeight) {
      view.scrollTop = top - Math.max(2 * PAGE_GAP, (view.clientHeight - box.height) / 3);
    }
    if (left < view.scrollLeft || left + box.width > view.scrollLeft + view.clientWidth)
      view.scrollLeft = left - PAGE_GAP;
  });

  return (
    <div className={styles.view}>
      <Thumbnails
        pages={pages}
        currentPage={currentPage}
        onChoose={(page) => scroller.current?.scrollTo({ top: (sheets()[page - 1]?.offsetTop ?? 0) - PAGE_GAP })}
      />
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
          {pages.map((page) => (
            <PageSheet key={page.number} page={page} scale={scale}>
              <PageOverlay areas={areas.filter((area) => area.page === page.number)} size={page.size} scale={scale} />
            </PageSheet>
          ))}
        </div>
      </div>
    </div>
  );
}
