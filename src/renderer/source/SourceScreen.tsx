import type { ReactNode } from 'react';
import { RulesPane } from '../rules/RulesPane';
import { useEvaluation } from '../state/evaluation-store';
import { Segments } from '../ui/Segments';
import { Split } from '../ui/Split';
import { DocumentPane } from './document/DocumentPane';
import { ExtractedPane } from './extracted/ExtractedPane';
import { NeedsDocument } from './NeedsDocument';
import { SIDE_TABS, useSideTab } from './side-tabs';

function SidePane(): ReactNode {
  const chosen = useSideTab((state) => state.id);
  const View = SIDE_TABS.find(({ id }) => id === chosen)?.View;
  const segments = Object.fromEntries(SIDE_TABS.map(({ id, label }) => [id, label]));
  const tabs = SIDE_TABS.length > 1 && (
    <Segments label="Pane" value={chosen} segments={segments} onChange={(id) => useSideTab.setState({ id })} />
  );
  return View && <View tabs={tabs} />;
}

export function SourceScreen(): ReactNode {
  const hasDocument = useEvaluation((state) => state.subjectId !== null && state.failure === null);
  if (!hasDocument) return <NeedsDocument />;
  const results = (
    <Split
      id="results"
      panes={[
        { id: 'extracted', percent: 54, content: <ExtractedPane /> },
        { id: 'transformed', percent: 46, content: <SidePane /> },
      ]}
    />
  );
  const work = (
    <Split
      id="work"
      orientation="vertical"
      panes={[
        { id: 'results-pane', percent: 57, content: results },
        { id: 'rules', percent: 43, content: <RulesPane /> },
      ]}
    />
  );
  return (
    <Split
      id="source-screen"
      panes={[
        { id: 'document', percent: 37, content: <DocumentPane /> },
        { id: 'work-pane', percent: 63, content: work },
      ]}
    />
  );
}
