import { useState, type FormEvent, type ReactNode } from 'react';
import {
  addBlock,
  addField,
  fillersOf,
  removeBlock,
  removeFields,
  setAlias,
  targetById,
} from '../../shared/edits/destination';
import { containersOf } from '../../shared/files/destination-file';
import { targetId, type Target } from '../../shared/targets';
import { FIELD_TYPE_LABELS, type DestinationNode } from '../map/destination-tree/destination-nodes';
import { edit, useWorkflow } from '../state/workflow-store';
import { Button } from '../ui/Button';
import { Checkbox } from '../ui/Field';
import { Form, Row } from '../ui/Form';
import { CommitInput, TextInput } from '../ui/inputs';
import { optionsOf, Select } from '../ui/Select';
import styles from './HandMadeForms.module.css';

const TYPES = optionsOf(FIELD_TYPE_LABELS);
const BLOCK = { value: 'block', label: 'block, with a heading and a text' };

/** It stays ready for the next name, so that a page's fields can be typed one after another. */
export function NewFieldForm({ blockKey }: { blockKey?: string }): ReactNode {
  const [label, setLabel] = useState('');
  const [type, setType] = useState('text');
  function add(event: FormEvent): void {
    event.preventDefault();
    if (label.trim() === '') return;
    edit(`Add ${label}`, (draft) =>
      type === BLOCK.value ? addBlock(draft, label.trim()) : addField(draft, label.trim(), type, blockKey),
    );
    setLabel('');
  }
  return (
    <form className={styles.newField} onSubmit={add} aria-label={blockKey ? 'New field of the block' : 'New field'}>
      <TextInput
        label="Name of the new field"
        placeholder="New field"
        required
        data-live={undefined}
        value={label}
        onChange={setLabel}
      />
      <Select
        label="Type of the new field"
        value={type}
        options={blockKey ? TYPES : [...TYPES, BLOCK]}
        onChange={setType}
      />
      <Button small type="submit">
        Add field
      </Button>
    </form>
  );
}

function FieldForm({
  id,
  target: { property, block },
  onRenamed,
}: {
  id: string;
  target: Target;
  onRenamed(id: string): void;
}): ReactNode {
  const set = (values: Partial<Target['property']>, gesture?: string): void =>
    edit(
      'Edit field',
      (draft) => Object.assign(targetById(draft, id)?.property ?? {}, values),
      gesture && `${id} ${gesture}`,
    );
  function rename(alias: string): void {
    const before = useWorkflow.getState().workflow;
    edit('Change alias', (draft) => setAlias(draft, id, alias));
    if (useWorkflow.getState().workflow !== before) onRenamed(targetId(alias, block?.key));
  }
  return (
    <Form label="Field">
      <Row lead="Name">
        <TextInput label="Field name" value={property.label ?? ''} onChange={(label) => set({ label }, 'name')} />
      </Row>
      <Row lead="Alias">
        <CommitInput label="Field alias" code value={property.alias} onChange={rename} />
      </Row>
      <Row lead="Type">
        <Select
          label="Field type"
          value={property.type}
          options={TYPES}
          onChange={(type) => set({ type, fillableBy: fillersOf(type) })}
        />
        {!block && (
          <Checkbox
            label="Required"
            isSelected={property.mandatory ?? false}
            onChange={(mandatory) => set({ mandatory })}
          />
        )}
      </Row>
      {property.type === 'dropdown' && (
        <Row lead="Options">
          <CommitInput
            label="Options"
            placeholder="Easy, Hard"
            width={280}
            value={property.options?.join(', ') ?? ''}
            onChange={(text) =>
              set({
                options: text
                  .split(',')
                  .map((one) => one.trim())
                  .filter(Boolean),
              })
            }
          />
        </Row>
      )}
      <Row>
        <Button small onPress={() => edit('Delete field', (draft) => removeFields(draft, [id]))}>
          Delete field
        </Button>
      </Row>
    </Form>
  );
}

export function HandMadeForm({ node, onRenamed }: { node: DestinationNode; onRenamed(id: string): void }): ReactNode {
  if (node.kind === 'field') return <FieldForm id={node.id} target={node.target} onRenamed={onRenamed} />;
  if (node.kind !== 'block') return null;
  const { key, label } = node.block;
  const rename = (name: string): void =>
    edit(
      'Rename block',
      ({ destination }) =>
        Object.assign(
          containersOf(destination)
            .flatMap(({ blocks }) => blocks)
            .find((one) => one.key === key) ?? {},
          { label: name },
        ),
      `block ${key}`,
    );
  return (
    <Form label="Block">
      <Row lead="Name">
        <TextInput label="Block name" value={label} onChange={rename} />
      </Row>
      <Row lead="Add">
        <NewFieldForm blockKey={key} />
      </Row>
      <Row>
        <Button small onPress={() => edit('Delete block', (draft) => removeBlock(draft, key))}>
          Delete block
        </Button>
      </Row>
    </Form>
  );
}
