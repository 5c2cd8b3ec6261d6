import { memo, type ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { FieldLink } from '../../../shared/api/sources';
import type { Section } from '../../../shared/section';
import { modeOf } from '../../../shared/workflow';
import { askForField, unmap } from '../../map/map-actions';
import { showMapping } from '../../map/map-store';
import { sectionOffer } from '../../map/offers';
import { useEvaluation } from '../../state/evaluation-store';
import { useWorkflow } from '../../state/workflow-store';
import { ActionBadge, Badge } from '../../ui/Badge';
import { Button } from '../../ui/Button';
import { DragHandle } from '../../ui/SortableList';
import { IncludeToggle } from './IncludeToggle';
import { SomeBlocks } from './SomeBlocks';
import styles from './Transformed.module.css';

const SIDE_PARTS = [
  ['description', 'Description'],
  ['summary', 'Summary'],
] as const;

/** A link's position is that in the evaluated workflow, so a double click must not take the next mapping too. */
const isUpToDate = (): boolean =>
  useEvaluation.getState().evaluated?.map.mappings.length === useWorkflow.getState().workflow?.map.mappings.length;

function LinkBadges({
  links,
  label,
  namesPart,
}: {
  links: FieldLink[];
  label: string;
  namesPart?: boolean;
}): ReactNode {
  return links.map((link, at) => (
    <ActionBadge
      key={at}
      tone="success"
      title={`The ${link.part} goes to ${link.fieldLabel}`}
      onPress={() => showMapping(link.mappingIndex)}
      remove={[`Unmap ${label} from ${link.fieldLabel}`, () => isUpToDate() && unmap(link, label)]}
    >
      {namesPart && `${link.part} `}→ {link.fieldLabel}
    </ActionBadge>
  ));
}

export const SectionCard = memo(function SectionCard({
  section,
  hasArea,
}: {
  section: Section;
  hasArea: boolean;
}): ReactNode {
  const links = useEvaluation(
    useShallow(({ evaluation }) => evaluation?.fieldLinks.filter(({ sectionId }) => sectionId === section.id) ?? []),
  );
  const mainLinks = links.filter(({ part }) => part !== 'description' && part !== 'summary');
  const { label, included } = section;
  function mapIt(): void {
    const { evaluated } = useEvaluation.getState();
    const offer = sectionOffer(section, evaluated !== null && modeOf(evaluated) === 'studio');
    askForField([
      { offer: hasArea ? offer : { ...offer, parts: offer.parts.map((part) => ({ ...part, source: section.id })) } },
    ]);
  }
  return (
    <div data-excluded={!included || undefined}>
      <div className={styles.top}>
        <DragHandle />
        <div className={styles.head}>
          <span className={styles.title} dir="auto">
            {label}
          </span>
          {!included && <Badge>Left out</Badge>}
          {included && links.length === 0 && (
            <Button small aria-label={`Map ${label} to…`} onPress={mapIt}>
              Map to…
            </Button>
          )}
          <LinkBadges
            links={mainLinks}
            label={label}
            namesPart={section.pattern !== 'role' && mainLinks.some(({ part }) => part === 'title')}
          />
        </div>
        {hasArea && <IncludeToggle sections={[section]} />}
      </div>
      {section.content.length > 0 && <SomeBlocks blocks={section.content} />}
      {SIDE_PARTS.filter(([part]) => section[part].length > 0).map(([part, name]) => (
        <div key={part} className={styles.part}>
          <div className={styles.head}>
            <span className={styles.partName}>{name}</span>
            <LinkBadges links={links.filter((link) => link.part === part)} label={label} />
          </div>
          <SomeBlocks blocks={section[part]} />
        </div>
      ))}
    </div>
  );
});
