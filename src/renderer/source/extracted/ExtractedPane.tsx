import { ChevronDown, ScanText } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import { useEvaluation } from '../../state/evaluation-store';
import { Button } from '../../ui/Button';
import { count } from '../../ui/count';
import { EmptyState } from '../../ui/EmptyState';
import { Menu, MenuItem } from '../../ui/Menu';
import { Pane } from '../../ui/Pane';
import { extractedNodes, rowsOf, type ExtractedNode } from './extracted-nodes';
import { ExtractedTree } from './ExtractedTree';

export function ExtractedPane(): ReactNode {
  const evaluation = useEvaluation((state) => state.evaluation);
  // Kept from sample to sample, whose areas are the same.
  const [collapsed, setCollapsed] = useState<ReadonlySet<string>>(new Set());
  const nodes = useMemo(
    () => (evaluation ? extractedNodes(evaluation.detection, evaluation.sourceType === 'pdf') : []),
    [evaluation],
  );
  if (!evaluation) return <Pane title="Extracted">{null}</Pane>;

  const rows = rowsOf(nodes);
  const elementCount = rows.filter(({ kind }) => kind === 'element').length;
  const collapse = (level?: ExtractedNode['kind']): void =>
    setCollapsed(new Set(rows.filter(({ kind }) => kind === level).map(({ id }) => id)));
  const trigger = (
    <Button small>
      Collapse <ChevronDown size={14} />
    </Button>
  );
  const tools = elementCount > 0 && (
    <Menu trigger={trigger} placement="bottom end">
      {evaluation.sourceType === 'pdf' && <MenuItem label="To pages" onAction={() => collapse('page')} />}
      <MenuItem label="To areas" onAction={() => collapse('area')} />
      <MenuItem label="To sections" onAction={() => collapse('element')} />
      <MenuItem label="Expand all" onAction={() => collapse()} />
    </Menu>
  );
  return (
    <Pane title="Extracted" detail={count(elementCount, 'element')} tools={tools}>
      {elementCount > 0 ? (
        <ExtractedTree evaluation={evaluation} nodes={nodes} collapsed={collapsed} onCollapse={setCollapsed} />
      ) : (
        <EmptyState icon={ScanText} title="No text found">
          The workflow’s areas and pages hold no text in this document.
        </EmptyState>
      )}
    </Pane>
  );
}
