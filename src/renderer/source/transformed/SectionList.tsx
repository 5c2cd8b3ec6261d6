import { createContext, memo, use, useState, type ReactNode } from 'react';
import { useDragAndDrop, type ItemDropTarget, type Key } from 'react-aria-components';
import { moveBefore } from '../../../shared/edits/lists';
import { sortAreas, sortSections } from '../../../shared/edits/sections';
import { toast } from '../../state/notice-store';
import { selectElements, useReveal, useSelection, type Selection } from '../../state/selection-store';
import { edit } from '../../state/workflow-store';
import { Card, CardList } from '../../ui/CardList';
import { dropLine } from '../../ui/SortableList';
import { useAnchoredKeys } from '../../ui/use-anchored-keys';
import { useListItems, useStableData, useStableHandler } from '../../ui/use-stable';
import { areaColour } from '../areas';
import { SectionCard } from './SectionCard';
import { sourcesOf, type ShownSection } from './shown-sections';

const Shown = createContext<ShownSection[]>([]);

function CardAt({ index }: { index: number }): ReactNode {
  const shown = use(Shown)[index];
  return shown && <SectionCard section={shown.section} hasArea={shown.area !== null} />;
}

interface Item {
  id: number;
  label: string;
  colour: string | null;
}

const renderItem = ({ id, label, colour }: Item): ReactNode => (
  <Card textValue={label || 'Untitled'} colour={colour && areaColour(colour)}>
    <CardAt index={id} />
  </Card>
);

/** A section moves within its area. Dropped among another area's sections, it takes its whole area along. */
function sort(shown: ShownSection[], from: number, { key, dropPosition }: ItemDropTarget): void {
  const [moved, target] = [shown[from], shown[Number(key)]];
  if (!moved?.area || !target?.area) return toast('Strategy sections are sorted in the Strategies list.');
  function reordered<T>(list: T[], item: T, beside: T): T[] {
    moveBefore(list, list.indexOf(item), list.indexOf(beside) + (dropPosition === 'after' ? 1 : 0));
    return list;
  }
  const [area, other] = [moved.area, target.area];
  const siblings = shown.filter((one) => one.area === area).map(({ section }) => section);
  const areas = [...new Set(shown.flatMap((one) => one.area ?? []))];
  if (area === other)
    edit('Sort sections', (draft) => sortSections(draft, reordered(siblings, moved.section, target.section)));
  else edit('Sort areas', (draft) => sortAreas(draft, reordered(areas, area, other)));
}

interface CardsProps {
  items: Item[];
  selected: number[];
  reveal: { index: number } | null;
  onSelect(keys: 'all' | Set<Key>): void;
  onSort(from: number, target: ItemDropTarget): void;
}

/** Rendered only when the titles or the selection change: the cards follow their own text. */
const Cards = memo(function Cards({ items, selected, reveal, onSelect, onSort }: CardsProps): ReactNode {
  const { dragAndDropHooks } = useDragAndDrop({
    getItems: (keys) => [...keys].map((key) => ({ 'text/plain': items[Number(key)]?.label ?? '' })),
    onReorder: ({ keys: [from], target }) => onSort(Number(from), target),
    renderDropIndicator: dropLine,
  });
  const selectionProps = useAnchoredKeys(selected, onSelect);
  return (
    <CardList
      aria-label="Sections"
      items={items}
      reveal={reveal}
      {...selectionProps}
      dragAndDropHooks={dragAndDropHooks}
    >
      {renderItem}
    </CardList>
  );
});

export function SectionList({ shown }: { shown: ShownSection[] }): ReactNode {
  const selection = useSelection();
  const [reveal, setReveal] = useState<{ index: number } | null>(null);
  const items = useListItems(
    shown.map(({ section }, id): Item => ({ id, label: section.label, colour: section.areaColor })),
  );

  const indexesIn = ({ sectionId, elementIds }: Selection): number[] =>
    shown.flatMap(({ section }, index) => {
      const isIn =
        sectionId === null
          ? elementIds.size > 0 && sourcesOf(section).some((id) => elementIds.has(id))
          : section.id === sectionId;
      return isIn ? index : [];
    });
  useReveal('transformed', (made) => setReveal({ index: indexesIn(made)[0] ?? -1 }));

  const selected = useStableData(indexesIn(selection));
  const onSort = useStableHandler((from: number, target: ItemDropTarget) => sort(shown, from, target));
  const onSelect = useStableHandler((keys: 'all' | Set<Key>) => {
    const chosen = shown.filter((_, index) => keys === 'all' || keys.has(index)).map(({ section }) => section);
    selectElements('transformed', chosen.flatMap(sourcesOf), chosen.length === 1 ? chosen[0]?.id : null);
  });

  return (
    <Shown value={shown}>
      <Cards items={items} selected={selected} reveal={reveal} onSelect={onSelect} onSort={onSort} />
    </Shown>
  );
}
