import type { ReactNode } from 'react';
import { later, useLaterViews } from '../shell/later';
import { useEvaluation } from '../state/evaluation-store';
import { Loading } from '../ui/EmptyState';
import { Split } from '../ui/Split';
import { DocumentPane } from './document/DocumentPane';
import { usePdf } from './document/pdf-store';
import { NeedsDocument } from './NeedsDocument';

const READING = <Loading label="Reading" />;
const WorkPanes = later('WorkPanes', READING);

/** The panes take longer to load and build than a PDF's page takes to draw, so at launch the page goes first. */
function WorkPanesAfterPage(): ReactNode {
  const isLoaded = useLaterViews(({ views }) => views !== null);
  const hasPdf = usePdf(({ sample, pages }) => sample !== null && pages?.ok !== false);
  return isLoaded || !hasPdf ? <WorkPanes /> : READING;
}

export function SourceScreen(): ReactNode {
  const hasDocument = useEvaluation((state) => state.subjectId !== null && state.failure === null);
  if (!hasDocument) return <NeedsDocument />;
  return (
    <Split
      id="source-screen"
      panes={[
        { id: 'document', percent: 37, content: <DocumentPane /> },
        { id: 'work-pane', percent: 63, content: <WorkPanesAfterPage /> },
      ]}
    />
  );
}
