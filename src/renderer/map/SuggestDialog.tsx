import { useState, type ReactNode } from 'react';
import { addMapping } from '../../shared/edits/mappings';
import { labelOfTarget } from '../../shared/targets';
import { closeDialog } from '../state/dialog-store';
import { edit } from '../state/workflow-store';
import { Button } from '../ui/Button';
import { count } from '../ui/count';
import { Dialog, DialogForm } from '../ui/Dialog';
import { Checkbox } from '../ui/Field';
import styles from './Map.module.css';
import { nameOfSource } from './offers';
import type { Suggestion } from './suggest-mappings';

export function SuggestDialog({ suggestions }: { suggestions: Suggestion[] }): ReactNode {
  const [refused, setRefused] = useState<Suggestion[]>([]);
  const accepted = suggestions.filter((one) => !refused.includes(one));
  function apply(): void {
    edit('Add suggested mappings', (draft) => accepted.forEach(({ part, target }) => addMapping(draft, part, target)));
    closeDialog();
  }
  const actions = (
    <>
      <Button onPress={closeDialog}>Cancel</Button>
      <Button type="submit" variant="primary" autoFocus isDisabled={accepted.length === 0}>
        Add {count(accepted.length, 'mapping')}
      </Button>
    </>
  );
  return (
    <Dialog title="Suggested mappings" onClose={closeDialog}>
      <DialogForm actions={actions} onSubmit={apply}>
        {suggestions.map((one, at) => (
          <div key={at} className={styles.suggestion}>
            <Checkbox
              label={`${nameOfSource(one.part.source, one.offer)} → ${labelOfTarget(one.target)}`}
              isSelected={!refused.includes(one)}
              onChange={(isOn) => setRefused(isOn ? refused.filter((other) => other !== one) : [...refused, one])}
            />
            <span className={styles.excerpt}>{[one.reason, one.part.text].filter(Boolean).join(' · ')}</span>
          </div>
        ))}
      </DialogForm>
    </Dialog>
  );
}
