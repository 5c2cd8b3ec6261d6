import type { ReactNode } from 'react';
import { setIncluded } from '../../../shared/edits/sections';
import type { Section } from '../../../shared/section';
import { edit } from '../../state/workflow-store';
import { Checkbox } from '../../ui/Field';

/** One element can start several sections, each cut from it. */
export function IncludeToggle({ sections }: { sections: Section[] }): ReactNode {
  const included = sections.filter((section) => section.included).length;
  return (
    <Checkbox
      bare
      label={`Include ${sections.map(({ label }) => label).join(', ')}`}
      isSelected={included > 0}
      onChange={(isOn) =>
        edit(isOn ? 'Include section' : 'Exclude section', (draft) => setIncluded(draft, sections, isOn))
      }
    />
  );
}
