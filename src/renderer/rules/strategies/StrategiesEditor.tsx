import { ScanSearch } from 'lucide-react';
import type { ReactNode } from 'react';
import { freeName, moveBefore } from '../../../shared/edits/lists';
import { withDefaults } from '../../../shared/files/normalise';
import { StrategySection } from '../../../shared/files/strategy-section';
import { slug } from '../../../shared/slug';
import { useEvaluation } from '../../state/evaluation-store';
import { edit, useOpenWorkflow } from '../../state/workflow-store';
import { Badge } from '../../ui/Badge';
import { EmptyState } from '../../ui/EmptyState';
import { MasterDetail } from '../../ui/MasterDetail';
import { SortableList } from '../../ui/SortableList';
import { TreeLabel } from '../../ui/Tree';
import { useRulesView } from '../rules-store';
import { deleteStrategy, StrategyForm } from './StrategyForm';

const choose = (strategyIndex: number): void => useRulesView.setState({ strategyIndex });

/** Its key, which mappings use, never changes. */
export function addStrategy(): void {
  let strategyIndex = 0;
  edit('Add strategy section', ({ source: { sections } }) => {
    const label = freeName('Found text', (name) => sections.some(({ key }) => key === slug(name)));
    strategyIndex =
      sections.push(
        withDefaults(StrategySection, { key: slug(label), label, strategy: 'largestFont', columnFilter: false }),
      ) - 1;
  });
  useRulesView.setState({ strategyIndex, namesNext: true });
}

function move(from: number, before: number): void {
  edit('Reorder strategy sections', ({ source }) => moveBefore(source.sections, from, before));
  choose(from < before ? before - 1 : before);
}

export function StrategiesEditor(): ReactNode {
  const { sections } = useOpenWorkflow().source;
  const results = useEvaluation((state) => state.evaluation?.strategies);
  const index = Math.min(
    useRulesView((state) => state.strategyIndex),
    sections.length - 1,
  );
  const section = sections[index];
  if (!section) {
    return (
      <EmptyState icon={ScanSearch} title="No strategy sections">
        A strategy finds one piece of text anywhere in the document, without areas or rules: by a label, a pattern or a
        selector.
      </EmptyState>
    );
  }
  const rows = sections.map(({ key, label }) => ({
    label: label || key,
    content: (
      <>
        <TreeLabel>{label || key}</TreeLabel>
        {!results?.some((result) => result.key === key && result.blocks.length > 0) && (
          <Badge tone="warning">Not found</Badge>
        )}
      </>
    ),
  }));
  return (
    <MasterDetail
      list={
        <SortableList
          label="Strategy sections"
          rows={rows}
          chosen={index}
          onChoose={choose}
          onMove={move}
          onDelete={deleteStrategy}
        />
      }
    >
      <StrategyForm key={`${index} of ${sections.length}`} index={index} section={section} />
    </MasterDetail>
  );
}
