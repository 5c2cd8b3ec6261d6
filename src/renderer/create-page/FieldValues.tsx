import { ListX } from 'lucide-react';
import type { ReactNode } from 'react';
import type { DestinationFile } from '../../shared/files/destination-file';
import type { FilledField } from '../../shared/page-preview';
import { labelOfTarget, resolveTargets } from '../../shared/targets';
import { EmptyState } from '../ui/EmptyState';
import styles from './CreatePage.module.css';

function labelOf(destination: DestinationFile, { target, blockKey, label, index }: FilledField): string {
  const [found] = resolveTargets(destination, { target, blockKey });
  const full = found ? labelOfTarget(found) : label;
  return index === undefined ? full : `${full} (${index + 1})`;
}

export function FieldValues({
  fields,
  destination,
}: {
  fields: FilledField[];
  destination: DestinationFile;
}): ReactNode {
  if (fields.length === 0) {
    return (
      <EmptyState icon={ListX} title="No values">
        Nothing in this document reaches a field, so the page would hold only the blueprint’s values.
      </EmptyState>
    );
  }
  return (
    <div className={styles.values} role="group" aria-label="Values" tabIndex={0}>
      <dl>
        {fields.map((field, at) => (
          <div key={at}>
            <dt>{labelOf(destination, field)}</dt>
            <dd dir="auto">{field.text}</dd>
          </div>
        ))}
      </dl>
    </div>
  );
}
