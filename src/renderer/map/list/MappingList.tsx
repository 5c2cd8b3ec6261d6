import { Cable } from 'lucide-react';
import type { ReactNode } from 'react';
import { moveBefore } from '../../../shared/edits/lists';
import type { Mapping } from '../../../shared/files/map-file';
import { labelOfTarget, resolveTargets } from '../../../shared/targets';
import { count } from '../../../shared/wording';
import { useProblems } from '../../state/use-problems';
import { edit, useOpenWorkflow } from '../../state/workflow-store';
import { Badge } from '../../ui/Badge';
import { EmptyState } from '../../ui/EmptyState';
import { Checkbox } from '../../ui/Field';
import { Scroller } from '../../ui/MasterDetail';
import { SeverityIcon } from '../../ui/ProblemNote';
import { SortableList, type SortableRow } from '../../ui/SortableList';
import { Split } from '../../ui/Split';
import { TreeLabel } from '../../ui/Tree';
import { useMapView } from '../map-store';
import { nameOfSource } from '../offers';
import type { Offers } from '../use-offers';
import { editMapping, MappingForm } from './MappingForm';

const choose = (mappingIndex: number | null): void => useMapView.setState({ mappingIndex });

function move(from: number, before: number): void {
  edit('Reorder mappings', (draft) => moveBefore(draft.map.mappings, from, before));
  choose(from < before ? before - 1 : before);
}

export function MappingList({ offers, bySource }: Offers): ReactNode {
  const { map, destination } = useOpenWorkflow();
  const chosenIndex = useMapView((state) => state.mappingIndex) ?? 0;
  const problems = useProblems();
  const problemsOf = (index: number): typeof problems =>
    problems.filter(({ place }) => place?.path?.startsWith(`mappings[${index}]`));
  const index = Math.min(chosenIndex, map.mappings.length - 1);
  const chosen = map.mappings[index];
  if (!chosen) {
    return (
      <EmptyState icon={Cable} title="Nothing is mapped yet">
        In the tree, drag a section onto a field.
      </EmptyState>
    );
  }

  function rowOf({ source, destinations, enabled, comment }: Mapping, at: number): SortableRow {
    const fields = destinations.map(
      (wanted) => resolveTargets(destination, wanted).map(labelOfTarget)[0] ?? wanted.target,
    );
    const label = `${nameOfSource(source, bySource.get(source))} → ${fields.join(', ')}`;
    const steps = destinations.flatMap(({ transforms }) => transforms ?? []).length;
    const [problem] = problemsOf(at);
    const toggle = (isOn: boolean): void =>
      editMapping(at, isOn ? 'Enable mapping' : 'Disable mapping', (mapping) => (mapping.enabled = isOn));
    const content = (
      <>
        <Checkbox bare label={`Use ${label}`} isSelected={enabled} onChange={toggle} />
        <TreeLabel>{label}</TreeLabel>
        {comment && <Badge title={comment}>Note</Badge>}
        {steps > 0 && <Badge>{count(steps, 'transform')}</Badge>}
        {problem && <SeverityIcon severity={problem.severity} />}
      </>
    );
    return { label, content };
  }

  const list = (
    <Scroller>
      <SortableList
        label="Mappings"
        rows={map.mappings.map(rowOf)}
        chosen={index}
        onChoose={choose}
        onMove={move}
        onDelete={(at) => edit('Delete mapping', (draft) => draft.map.mappings.splice(at, 1))}
      />
    </Scroller>
  );
  const form = (
    <Scroller>
      <MappingForm
        key={index}
        mapping={chosen}
        index={index}
        offers={offers}
        bySource={bySource}
        problems={problemsOf(index)}
      />
    </Scroller>
  );
  return (
    <Split
      id="mappings"
      orientation="vertical"
      panes={[
        { id: 'mapping-list', percent: 45, content: list },
        { id: 'mapping-form', percent: 55, content: form },
      ]}
    />
  );
}
