import { Plus, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, IconButton } from './Button';
import styles from './Inputs.module.css';
import { steady } from './steady';

/** Rows of compact controls that each read as a sentence. */
export function Form({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <div role="group" aria-label={label} className={styles.form}>
      {children}
    </div>
  );
}

interface RowProps {
  lead?: ReactNode;
  /** The name of the button that removes the row, and what it does. */
  remove?: [label: string, run: () => void];
  children: ReactNode;
}

export function Row({ lead, remove, children }: RowProps): ReactNode {
  return (
    <div className={styles.row}>
      <span className={styles.lead}>{lead}</span>
      <div className={styles.controls}>
        {children}
        {remove && <IconButton small icon={X} label={remove[0]} onPress={remove[1]} />}
      </div>
    </div>
  );
}

export const Hint = ({ children }: { children: ReactNode }): ReactNode => (
  <span className={styles.hint}>{children}</span>
);

export const Gap = (): ReactNode => <span className={styles.gap} />;

export const AddButton = steady(function AddButton({
  children,
  onPress,
}: {
  children: string;
  onPress?(): void;
}): ReactNode {
  return (
    <Button small aria-label={`Add ${children.toLowerCase()}`} onPress={onPress}>
      <Plus size={13} />
      {children}
    </Button>
  );
}, 'onPress');
