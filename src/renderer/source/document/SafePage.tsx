import { FileWarning } from 'lucide-react';
import { useCallback, useEffect, useMemo, useState, type ReactNode } from 'react';
import type { SourceHandle } from '../../../shared/api/sources';
import { isAreaHidden } from '../../../shared/edits/areas';
import { elementsOfArea } from '../../../shared/element';
import { call } from '../../api/studio';
import { useMarkedRule } from '../../rules/rules-store';
import { runShortcut } from '../../state/commands';
import { useEvaluation } from '../../state/evaluation-store';
import { clickElement, selectArea, useReveal, useSelection } from '../../state/selection-store';
import { useReply } from '../../state/use-reply';
import { ActionBadge, Swatch } from '../../ui/Badge';
import { EmptyState, Loading } from '../../ui/EmptyState';
import { Strip } from '../../ui/MasterDetail';
import { keyedAreas, readingOrder } from '../areas';
import { markOf, marksOf } from '../marks';
import styles from './DocumentPane.module.css';
import { locateElements } from './locate-elements';
import { elementAt, paintPage, scrollToRange } from './paint-page';

const token = (name: string): string => getComputedStyle(document.documentElement).getPropertyValue(name);

/** The frame may run no script. It shares the window's origin only so that the window can mark its text. */
function Frame({ html, name }: { html: string; name: string }): ReactNode {
  const [page, setPage] = useState<Document | null>(null);
  const { evaluation, evaluated } = useEvaluation();
  const detection = evaluation?.detection;
  const { elementIds, areaKey } = useSelection();
  const markedRule = useMarkedRule();
  const areas = useMemo(() => (detection ? keyedAreas(detection) : []), [detection]);
  const ranges = useMemo(
    () => (page ? locateElements(page, areas.flatMap(elementsOfArea)) : new Map<string, Range>()),
    [page, areas],
  );

  useEffect(() => {
    if (!page || !evaluation || !evaluated) return;
    const rangesOf = (ids: Iterable<string>): Range[] => [...ids].flatMap((id) => ranges.get(id) ?? []);
    const shown = areas
      .filter((area) => !isAreaHidden(evaluated, area.name))
      .map((area) => ({ area, ids: elementsOfArea(area).map(({ id }) => id) }));
    const marked = (mark: string): Range[] =>
      rangesOf(
        shown.flatMap(({ area, ids }) =>
          ids.filter((id) => markOf(marksOf(evaluation), area, id, markedRule) === mark),
        ),
      );
    paintPage(page, [
      ...shown.map(({ area, ids }) => ({
        ranges: rangesOf(ids),
        colour: area.color,
        strength: area.key === areaKey ? 32 : 13,
      })),
      { ranges: marked('untaken'), colour: token('--mark-untaken'), strength: 0, isUnderlined: true },
      { ranges: marked('matched'), colour: token('--mark-matched'), strength: 30 },
      { ranges: rangesOf(elementIds), colour: token('--mark'), strength: 36 },
    ]);
  }, [page, evaluation, evaluated, areas, ranges, elementIds, areaKey, markedRule]);

  useEffect(() => {
    if (!page || !detection) return undefined;
    const stopper = new AbortController();
    function select(event: MouseEvent): void {
      event.preventDefault();
      const id = elementAt(ranges, event.target as Node, event.clientX, event.clientY);
      if (id && detection) clickElement('document', id, event, readingOrder(detection));
    }
    page.addEventListener('click', select, stopper);
    page.addEventListener('keydown', runShortcut, stopper);
    // Left alone, a file dropped on the frame would take its place.
    for (const type of ['dragover', 'drop']) page.addEventListener(type, (event) => event.preventDefault(), stopper);
    return () => stopper.abort();
  }, [page, ranges, detection]);

  useReveal('document', (selection) => {
    const area = areas.find(({ key }) => key === selection.areaKey);
    const ids = area ? elementsOfArea(area).map(({ id }) => id) : [...selection.elementIds];
    const range = ids.map((id) => ranges.get(id)).find(Boolean);
    if (page && range) scrollToRange(page, range);
  });

  return (
    <div className={styles.framed}>
      {areas.length > 1 && (
        <Strip>
          {areas.map(({ key, label, color }) => (
            <ActionBadge
              key={key}
              tone={key === areaKey ? 'accent' : 'neutral'}
              onPress={() => selectArea('problems', key)}
            >
              <Swatch color={color} /> {label}
            </ActionBadge>
          ))}
        </Strip>
      )}
      <div>
        <iframe
          title={name}
          sandbox="allow-same-origin"
          srcDoc={html}
          onLoad={({ currentTarget }) => setPage(currentTarget.contentDocument)}
        />
      </div>
    </div>
  );
}

export function SafePage({ sample }: { sample: SourceHandle }): ReactNode {
  const html = useReply(useCallback(() => call('authoring.safePage', { sourceId: sample.id }), [sample]));
  if (!html) return <Loading label="Drawing" />;
  if (html.ok) return <Frame html={html.value} name={sample.name} />;
  return (
    <EmptyState icon={FileWarning} tone="error" title="This page cannot be drawn">
      {html.problem.message}
    </EmptyState>
  );
}
