import { FileQuestion } from 'lucide-react';
import { useCallback, type ReactNode } from 'react';
import { ListBox, ListBoxItem, Text } from 'react-aria-components';
import type { SiteConnection } from '../../shared/api/sites';
import type { SiteBlueprint } from '../../shared/site';
import { call } from '../api/studio';
import { useReply } from '../state/use-reply';
import { EmptyState, Loading } from '../ui/EmptyState';
import { ProblemNotes } from '../ui/ProblemNote';
import styles from './Sites.module.css';

interface Props {
  connection: SiteConnection;
  /** A blueprint's id. */
  value: string | null;
  onChange(blueprint: SiteBlueprint): void;
}

export function BlueprintList({ connection: { siteId }, value, onChange }: Props): ReactNode {
  const reply = useReply(useCallback(() => call('sites.blueprints', { siteId }), [siteId]));
  if (!reply) return <Loading label="Reading the site" />;
  if (!reply.ok) return <ProblemNotes problems={[reply.problem]} />;
  if (reply.value.length === 0) {
    return (
      <EmptyState icon={FileQuestion} title="This site has no blueprints">
        In the backoffice, open a page like the ones you want and choose Create Document Blueprint.
      </EmptyState>
    );
  }
  return (
    <ListBox
      aria-label="Blueprint"
      className={styles.blueprints}
      items={reply.value}
      selectionMode="single"
      disallowEmptySelection
      selectedKeys={value ? [value.toLowerCase()] : []}
      onSelectionChange={(keys) =>
        reply.value.filter(({ id }) => keys !== 'all' && keys.has(id)).forEach((one) => onChange(one))
      }
    >
      {({ name, documentTypeName }) => (
        <ListBoxItem textValue={name}>
          <Text slot="label">{name}</Text>
          <Text slot="description">{documentTypeName}</Text>
        </ListBoxItem>
      )}
    </ListBox>
  );
}
