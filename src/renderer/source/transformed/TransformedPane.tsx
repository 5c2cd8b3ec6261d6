import { Rows3 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useEvaluation } from '../../state/evaluation-store';
import { count } from '../../ui/count';
import { EmptyState } from '../../ui/EmptyState';
import { Pane } from '../../ui/Pane';
import { SectionList } from './SectionList';
import { shownSections } from './shown-sections';

export function TransformedPane(): ReactNode {
  const evaluation = useEvaluation((state) => state.evaluation);
  if (!evaluation) return <Pane title="Transformed">{null}</Pane>;
  const sectionCount = shownSections(evaluation).length;
  return (
    <Pane title="Transformed" detail={count(sectionCount, 'section')}>
      {sectionCount > 0 ? (
        <SectionList evaluation={evaluation} />
      ) : (
        <EmptyState icon={Rows3} title="No sections">
          The rules made nothing of this document.
        </EmptyState>
      )}
    </Pane>
  );
}
