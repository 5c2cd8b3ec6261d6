import { FileDown, FileWarning } from 'lucide-react';
import type { ReactNode } from 'react';
import { CommandButton } from '../shell/CommandButton';
import { useEvaluation } from '../state/evaluation-store';
import { useSamples } from '../state/sample-store';
import { EmptyState } from '../ui/EmptyState';
import { Split } from '../ui/Split';
import { DocumentPane } from './document/DocumentPane';
import { ExtractedPane } from './extracted/ExtractedPane';
import { TransformedPane } from './transformed/TransformedPane';

export function SourceScreen(): ReactNode {
  const sample = useSamples((state) => state.current);
  const failure = useEvaluation((state) => state.failure);

  if (!sample) {
    return (
      <EmptyState
        icon={FileDown}
        title="This workflow has no samples"
        action={<CommandButton id="source.choose" primary />}
      >
        Drop a document here to see what the workflow makes of it. Files in its samples folder open with it.
      </EmptyState>
    );
  }
  if (failure) {
    return (
      <EmptyState
        icon={FileWarning}
        tone="error"
        title="This document cannot be read"
        action={<CommandButton id="source.choose" />}
      >
        {failure.message}
      </EmptyState>
    );
  }
  return (
    <Split
      id="source"
      panes={[
        { id: 'document', percent: 39, content: <DocumentPane sample={sample} /> },
        { id: 'extracted', percent: 33, content: <ExtractedPane /> },
        { id: 'transformed', percent: 28, content: <TransformedPane /> },
      ]}
    />
  );
}
