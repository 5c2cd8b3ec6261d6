import type { CSSProperties, ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { isAreaHidden } from '../../../shared/edits/areas';
import { elementsOfArea, type AreaDetection, type Box } from '../../../shared/element';
import { followsText } from '../../../shared/files/area-template-file';
import { modeOf } from '../../../shared/workflow';
import { useMarkedRule } from '../../rules/rules-store';
import { useEvaluation } from '../../state/evaluation-store';
import { oncePer } from '../../state/once-per';
import { clickElement, selectArea, useSelection } from '../../state/selection-store';
import { useFromWorkflow } from '../../state/workflow-store';
import { dragToTeach } from '../../teach/drag-to-teach';
import { fragmentsOf, keyedAreas, readingOrder, type KeyedArea } from '../areas';
import { markOf, marksOf } from '../marks';
import { useDocumentView } from './document-store';
import { DrawingLayer } from './DrawingLayer';
import { DrawnAreaBox, LABEL_HEIGHT } from './DrawnAreaBox';
import { pageRectangle, rectangleOnScreen } from './geometry';
import type { PdfPage } from './load-pdf';
import styles from './PageOverlay.module.css';

interface Piece {
  area: KeyedArea;
  elementId: string;
  isText: boolean;
  box: Box;
}

function around(a: Box, b: Box): Box {
  const [left, top] = [Math.min(a.left, b.left), Math.max(a.top, b.top)];
  return {
    left,
    top,
    width: Math.max(a.left + a.width, b.left + b.width) - left,
    height: top - Math.min(a.top - a.height, b.top - b.height),
  };
}

/** Lines that lie straight under each other are marked as one, so that the gaps between them can be clicked. */
const followsOn = (above: Box, line: Box): boolean =>
  line.top < above.top &&
  above.top - above.height - line.top < line.height &&
  line.left < above.left + above.width &&
  above.left < line.left + line.width;

const piecesByPage = oncePer((detection: AreaDetection): Map<number, Piece[]> => {
  const pages = new Map<number, Piece[]>();
  for (const area of keyedAreas(detection)) {
    for (const element of elementsOfArea(area)) {
      for (const { page, box } of fragmentsOf(element)) {
        const pieces = pages.get(page) ?? [];
        const last = pieces.at(-1);
        pages.set(page, pieces);
        if (last?.elementId === element.id && followsOn(last.box, box)) last.box = around(last.box, box);
        else pieces.push({ area, elementId: element.id, isText: element.body?.kind !== 'image', box });
      }
    }
  }
  return pages;
});

export function PageOverlay({ page, scale }: { page: PdfPage; scale: number }): ReactNode {
  const drawn = useFromWorkflow(({ areaTemplate }) => areaTemplate?.areas) ?? [];
  const excludedAreas = useFromWorkflow(({ source }) => source.excludedAreas);
  const canTeach = useFromWorkflow(modeOf) === 'studio';
  const detection = useEvaluation(({ evaluation }) => evaluation?.detection);
  const marks = useEvaluation(useShallow(({ evaluation }) => evaluation && marksOf(evaluation)));
  const { elementIds, areaKey } = useSelection();
  const isDrawing = useDocumentView((state) => state.tool === 'draw');
  const markedRule = useMarkedRule();
  if (!detection || !marks) return null;

  const isHidden = (name: string | null): boolean => isAreaHidden({ source: { excludedAreas } }, name);
  const place = (box: Box): ReturnType<typeof rectangleOnScreen> =>
    rectangleOnScreen(pageRectangle(box), page.size, scale);
  // An area that follows the text is also shown where it came to lie in this document.
  const found = keyedAreas(detection).filter(
    ({ name }) => drawn.length === 0 || drawn.some((area) => area.name === name && followsText(area)),
  );
  return (
    <div className={styles.overlay}>
      {found.flatMap((area) =>
        fragmentsOf(area)
          .filter((fragment) => fragment.page === page.number)
          .map(({ box }) => (
            <div
              key={area.key}
              aria-hidden
              className={styles.area}
              style={{ ...place(box), '--area': area.color } as CSSProperties}
              data-area={drawn.length === 0 ? area.label : undefined}
              data-found
              data-selected={area.key === areaKey || undefined}
              onClick={() => selectArea('document', area.key)}
            >
              {!drawn.some(({ name, page: own }) => name === area.name && own === page.number) && (
                <span className={styles.label} data-inside={place(box).top < LABEL_HEIGHT || undefined}>
                  {area.label}
                </span>
              )}
            </div>
          )),
      )}
      {drawn.map(
        (area, index) =>
          area.page === page.number && (
            <DrawnAreaBox
              key={index}
              area={area}
              index={index}
              isHidden={isHidden(area.name)}
              size={page.size}
              scale={scale}
            />
          ),
      )}
      {/* For the pointer only: the Extracted tree offers the same selection to the keyboard. */}
      {(piecesByPage(detection).get(page.number) ?? []).map(
        ({ area, elementId, isText, box }, at) =>
          !isHidden(area.name) && (
            <div
              key={at}
              className={styles.element}
              style={place(box)}
              data-element={elementId}
              data-text={isText || undefined}
              data-selected={elementIds.has(elementId) || undefined}
              data-mark={markOf(marks, area, elementId, markedRule)}
              draggable={canTeach}
              onDragStart={({ dataTransfer }) => dragToTeach(elementId, dataTransfer)}
              onClick={(event) => clickElement('document', elementId, event, readingOrder(detection))}
            />
          ),
      )}
      {isDrawing && <DrawingLayer page={page} scale={scale} />}
    </div>
  );
}
