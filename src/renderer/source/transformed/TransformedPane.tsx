import { Rows3 } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { count } from '../../../shared/wording';
import { useEvaluation } from '../../state/evaluation-store';
import { EmptyState } from '../../ui/EmptyState';
import { Pane } from '../../ui/Pane';
import { SectionList } from './SectionList';
import { shownSections } from './shown-sections';

export function TransformedPane({ tabs }: { tabs: ReactNode }): ReactNode {
  const evaluation = useEvaluation((state) => state.evaluation);
  const workflow = useEvaluation((state) => state.evaluated);
  const shown = useMemo(() => evaluation && workflow && shownSections(workflow, evaluation), [evaluation, workflow]);
  return (
    <Pane title="Transformed" detail={shown && count(shown.length, 'section')} tools={tabs}>
      {shown && shown.length > 0 && <SectionList shown={shown} />}
      {shown?.length === 0 && (
        <EmptyState icon={Rows3} title="No sections">
          The rules made nothing of this document.
        </EmptyState>
      )}
    </Pane>
  );
}
