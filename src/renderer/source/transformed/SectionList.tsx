import { useMemo, useRef, type CSSProperties, type ReactNode } from 'react';
import { GridList, GridListItem, type Key } from 'react-aria-components';
import type { EvaluationView } from '../../../shared/api/sources';
import { selectElements, useReveal, useSelection } from '../../state/selection-store';
import { areaColour } from '../areas';
import { SectionCard } from './SectionCard';
import { shownSections, sourcesOf } from './shown-sections';
import styles from './Transformed.module.css';

export function SectionList({ evaluation }: { evaluation: EvaluationView }): ReactNode {
  const list = useRef<HTMLDivElement>(null);
  const { sectionId, elementIds } = useSelection();
  const cards = useMemo(
    () => shownSections(evaluation).map((section, id) => ({ id, section, sources: sourcesOf(section) })),
    [evaluation],
  );
  const selected = cards.filter(({ section, sources }) =>
    sectionId === null ? sources.some((id) => elementIds.has(id)) : section.id === sectionId,
  );

  useReveal('transformed', () =>
    requestAnimationFrame(() => list.current?.querySelector('[data-selected]')?.scrollIntoView({ block: 'nearest' })),
  );

  function select(keys: 'all' | Set<Key>): void {
    const chosen = cards.filter(({ id }) => keys === 'all' || keys.has(id));
    const only = chosen.length === 1 ? chosen[0]?.section.id : null;
    selectElements(
      'transformed',
      chosen.flatMap(({ sources }) => sources),
      only,
    );
  }

  return (
    <GridList
      ref={list}
      aria-label="Sections"
      className={styles.list}
      items={cards}
      selectionMode="multiple"
      selectionBehavior="replace"
      selectedKeys={selected.map(({ id }) => id)}
      onSelectionChange={select}
    >
      {({ section }) => (
        <GridListItem
          textValue={section.label}
          className={styles.card}
          style={{ '--area': section.areaColor && areaColour(section.areaColor) } as CSSProperties}
          data-excluded={!section.included || undefined}
        >
          <SectionCard
            section={section}
            links={evaluation.fieldLinks.filter((link) => link.sectionId === section.id)}
          />
        </GridListItem>
      )}
    </GridList>
  );
}
