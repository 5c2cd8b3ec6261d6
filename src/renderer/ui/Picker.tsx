import { Search } from 'lucide-react';
import type { ReactNode } from 'react';
import * as Aria from 'react-aria-components';
import styles from './Picker.module.css';

export interface Choice {
  label: string;
  detail?: string;
  /** At the end of the row: a type, or a shortcut. */
  note?: string;
  run(): void;
}

interface Props {
  title: string;
  placeholder: string;
  choices: Choice[];
  onClose(): void;
}

const LAYOUT = { rowHeight: 34, padding: 4 };

/** Type to narrow a list, and press Enter. */
export function Picker({ title, placeholder, choices, onClose }: Props): ReactNode {
  const { contains } = Aria.useFilter({ sensitivity: 'base' });
  function choose(key: Aria.Key): void {
    onClose();
    choices[Number(key)]?.run();
  }
  return (
    <Aria.ModalOverlay isOpen isDismissable onOpenChange={onClose} className={styles.scrim}>
      <Aria.Modal className={styles.modal}>
        <Aria.Dialog>
          <Aria.Heading slot="title" className={styles.title}>
            {title}
          </Aria.Heading>
          <Aria.Autocomplete filter={(text, typed) => typed.split(/\s+/).every((word) => contains(text, word))}>
            <Aria.TextField aria-label={placeholder} autoFocus className={styles.search}>
              <Search size={15} />
              <Aria.Input role="combobox" aria-expanded placeholder={placeholder} />
            </Aria.TextField>
            <Aria.Virtualizer layout={Aria.ListLayout} layoutOptions={LAYOUT}>
              <Aria.ListBox
                aria-label={title}
                className={styles.list}
                items={choices.map((choice, id) => ({ ...choice, id }))}
                onAction={choose}
                renderEmptyState={() => <p className={styles.none}>Nothing matches.</p>}
              >
                {({ label, detail, note }) => (
                  <Aria.ListBoxItem textValue={label} className={styles.choice}>
                    <span>{label}</span>
                    <span className={styles.detail}>{detail}</span>
                    <span className={styles.note}>{note}</span>
                  </Aria.ListBoxItem>
                )}
              </Aria.ListBox>
            </Aria.Virtualizer>
          </Aria.Autocomplete>
        </Aria.Dialog>
      </Aria.Modal>
    </Aria.ModalOverlay>
  );
}
