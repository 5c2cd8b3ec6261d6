import type { ReactNode } from 'react';
import { addMapping } from '../../shared/edits/mappings';
import { labelOfTarget } from '../../shared/targets';
import { closeDialog } from '../state/dialog-store';
import { edit } from '../state/workflow-store';
import { ChecklistDialog } from '../ui/ChecklistDialog';
import { nameOfSource } from './offers';
import type { Suggestion } from './suggest-mappings';

const apply = (accepted: Suggestion[]): void =>
  edit('Add suggested mappings', (draft) => accepted.forEach(({ part, target }) => addMapping(draft, part, target)));

export function SuggestDialog({ suggestions }: { suggestions: Suggestion[] }): ReactNode {
  const items = suggestions.map((value) => ({
    value,
    label: `${nameOfSource(value.part.source, value.offer)} → ${labelOfTarget(value.target)}`,
    detail: [value.reason, value.part.text].filter(Boolean).join(' · '),
  }));
  return (
    <ChecklistDialog title="Suggested mappings" noun="mapping" items={items} onAccept={apply} onClose={closeDialog} />
  );
}
