import { useState, type ReactNode } from 'react';
import { count } from '../../shared/wording';
import { Button } from './Button';
import { Dialog, DialogForm } from './Dialog';
import styles from './Dialog.module.css';
import { Checkbox } from './Field';

interface Props<T> {
  title: string;
  /** What one item is, for the button that adds them. */
  noun: string;
  items: { value: T; label: string; detail: string }[];
  /** Beside the buttons. */
  aside?: ReactNode;
  onAccept(values: T[]): void;
  onClose(): void;
}

/** Suggestions, each ticked until the user drops it. */
export function ChecklistDialog<T>({ title, noun, items, aside, onAccept, onClose }: Props<T>): ReactNode {
  const [dropped, setDropped] = useState<number[]>([]);
  const accepted = items.filter((_, at) => !dropped.includes(at)).map(({ value }) => value);
  function accept(): void {
    onAccept(accepted);
    onClose();
  }
  const actions = (
    <>
      <Button onPress={onClose}>Cancel</Button>
      <Button type="submit" variant="primary" autoFocus isDisabled={accepted.length === 0}>
        Add {count(accepted.length, noun)}
      </Button>
    </>
  );
  return (
    <Dialog title={title} onClose={onClose}>
      <DialogForm actions={actions} aside={aside} onSubmit={accept}>
        {items.map(({ label, detail }, at) => (
          <div key={at} className={styles.checked}>
            <Checkbox
              label={label}
              isSelected={!dropped.includes(at)}
              onChange={(isOn) => setDropped(isOn ? dropped.filter((other) => other !== at) : [...dropped, at])}
            />
            <span>{detail}</span>
          </div>
        ))}
      </DialogForm>
    </Dialog>
  );
}
