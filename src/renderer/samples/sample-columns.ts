import type { FilledField } from '../../shared/page-preview';
import type { FieldAddress, SampleReport, ValueChange } from '../../shared/sample-report';
import { labelOfTarget, mappedTargets, targetId, type Target } from '../../shared/targets';
import { count } from '../../shared/wording';
import type { Workflow } from '../../shared/workflow';

/** A mapped field, or all the mapped properties of a repeated block. */
export interface Column {
  id: string;
  label: string;
  targets: Target[];
  isRepeated: boolean;
}

export interface Cell {
  values: FilledField[];
  gap?: FieldAddress;
  changes: ValueChange[];
  /** A fallback guessed it, or its conversion is in doubt. */
  isDoubtful: boolean;
  text: string;
}

export function columnsOf(workflow: Workflow): Column[] {
  const repeated = new Set(
    workflow.map.mappings
      .flatMap(({ destinations }) => destinations)
      .flatMap(({ repeat, blockKey }) => (repeat && blockKey) || []),
  );
  const columns = new Map<string, Column>();
  for (const target of mappedTargets(workflow)) {
    const { property, block } = target;
    const isRepeated = block !== undefined && repeated.has(block.key);
    const id = targetId(isRepeated ? '' : property.alias, block?.key);
    const label = isRepeated ? block.label || block.contentTypeAlias : labelOfTarget(target);
    columns.set(id, { id, label, isRepeated, targets: [...(columns.get(id)?.targets ?? []), target] });
  }
  return [...columns.values()];
}

export function cellOf({ fields, gaps, changes, problems }: SampleReport, { targets, isRepeated }: Column): Cell {
  const ids = targets.map(({ property, block }) => targetId(property.alias, block?.key));
  const isOwn = ({ target = '', blockKey }: Partial<FieldAddress> = {}): boolean =>
    ids.includes(targetId(target, blockKey));
  const values = fields.filter(isOwn);
  return {
    values,
    gap: gaps.find(isOwn),
    changes: changes.filter(isOwn),
    isDoubtful: problems.some(
      ({ code, place }) => (code === 'fallback-used' || code === 'value-doubtful') && isOwn(place),
    ),
    text: isRepeated ? count(new Set(values.map(({ index }) => index)).size, 'block') : (values[0]?.text ?? ''),
  };
}
