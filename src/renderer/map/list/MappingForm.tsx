import { Trash2 } from 'lucide-react';
import { Fragment, type ReactNode } from 'react';
import { destinationFor, idOfTarget, removeLink } from '../../../shared/edits/mappings';
import type { Mapping, MappingDestination } from '../../../shared/files/map-file';
import { parseMappingSource } from '../../../shared/mapping-source';
import type { Problem } from '../../../shared/problem';
import { labelOfTarget, resolveTargets, targetsOf } from '../../../shared/targets';
import { modeOf } from '../../../shared/workflow';
import { edit, useOpenWorkflow } from '../../state/workflow-store';
import { IconButton } from '../../ui/Button';
import { Checkbox } from '../../ui/Field';
import { Form, Gap, Row } from '../../ui/Form';
import { TextInput } from '../../ui/inputs';
import { ProblemNotes } from '../../ui/ProblemNote';
import { Select } from '../../ui/Select';
import { canFill } from '../destination-tree/destination-nodes';
import { nameOfSource } from '../offers';
import type { Offers } from '../use-offers';
import { TransformRows } from './TransformRows';

export function editMapping(
  index: number,
  label: string,
  change: (mapping: Mapping) => unknown,
  gesture?: string,
): void {
  edit(
    label,
    ({ map }) => map.mappings[index] && change(map.mappings[index]),
    gesture && `mapping ${index} ${gesture}`,
  );
}

interface Props extends Offers {
  mapping: Mapping;
  index: number;
  problems: Problem[];
}

export function MappingForm({ mapping, index, offers, problems }: Props): ReactNode {
  const workflow = useOpenWorkflow();
  const isStudio = modeOf(workflow) === 'studio';
  const targets = targetsOf(workflow.destination).filter(canFill);
  const parts = offers.flatMap((offer) =>
    offer.parts.map((part) => ({ part, value: part.source, label: nameOfSource(part.source, offer) })),
  );

  function setSource(source: string): void {
    const sourceKey = parts.find(({ value }) => value === source)?.part.sourceKey ?? undefined;
    editMapping(index, 'Change what is mapped', (draft) => {
      Object.assign(draft, { source, sourceKey });
      if (parseMappingSource(source).kind !== 'group') for (const wanted of draft.destinations) delete wanted.repeat;
    });
  }

  function destinationRows(wanted: MappingDestination, at: number): ReactNode {
    const change = (label: string, values: Partial<MappingDestination>, gesture?: string): void =>
      editMapping(index, label, ({ destinations }) => Object.assign(destinations[at] ?? {}, values), gesture);
    const [target] = resolveTargets(workflow.destination, wanted);
    const address = { mappingIndex: index, destinationIndex: at };
    function setTarget(id: string): void {
      const chosen = targets.find((one) => idOfTarget(one) === id);
      if (chosen)
        change('Change the field', { blockKey: undefined, contentTypeKey: undefined, ...destinationFor(chosen) });
    }
    const canRepeat = isStudio && target?.block && parseMappingSource(mapping.source).kind === 'group';
    return (
      <Fragment key={at}>
        <Row
          lead="To"
          remove={
            mapping.destinations.length > 1
              ? ['Remove this field', () => edit('Unmap a field', (draft) => removeLink(draft, address))]
              : undefined
          }
        >
          <Select
            label="Field"
            value={target ? idOfTarget(target) : `${wanted.target} (missing)`}
            options={targets.map((one) => ({ value: idOfTarget(one), label: labelOfTarget(one) }))}
            onChange={setTarget}
          />
          {(canRepeat || wanted.repeat) && (
            <Checkbox
              label="One block for each section"
              isSelected={wanted.repeat ?? false}
              onChange={(isOn) => change('Repeat a block', { repeat: isOn || undefined })}
            />
          )}
        </Row>
        <TransformRows
          address={address}
          transforms={wanted.transforms ?? []}
          canAdd={isStudio}
          onChange={(transforms, gesture) =>
            change('Edit transforms', { transforms: transforms.length > 0 ? transforms : undefined }, gesture)
          }
        />
      </Fragment>
    );
  }

  return (
    <Form label="Mapping">
      <ProblemNotes problems={problems} />
      <Row lead="From">
        <Select label="Mapped from" value={mapping.source} options={parts} onChange={setSource} />
        <Gap />
        <IconButton
          small
          icon={Trash2}
          label="Delete mapping"
          onPress={() => edit('Delete mapping', ({ map }) => map.mappings.splice(index, 1))}
        />
      </Row>
      {mapping.destinations.map(destinationRows)}
      {(isStudio || mapping.fallback) && (
        <Row>
          <Checkbox
            label="Only when the field is still empty"
            isSelected={mapping.fallback ?? false}
            onChange={(isOn) => editMapping(index, 'Change fallback', (draft) => (draft.fallback = isOn || undefined))}
          />
        </Row>
      )}
      <Row lead="Note">
        <TextInput
          label="Note"
          width={420}
          placeholder="For other authors"
          value={mapping.comment ?? ''}
          onChange={(text) => editMapping(index, 'Edit note', (draft) => (draft.comment = text || undefined), 'note')}
        />
      </Row>
    </Form>
  );
}
