import type { ReactNode } from 'react';
import { RulesPane } from '../rules/RulesPane';
import { TeachPane } from '../teach/TeachPane';
import { Segments } from '../ui/Segments';
import { Split } from '../ui/Split';
import { ExtractedPane } from './extracted/ExtractedPane';
import { useSideTab } from './side-tab-store';
import { TransformedPane } from './transformed/TransformedPane';

const SIDE_TABS = { transformed: 'Sections', teach: 'Teach' };

function SidePane(): ReactNode {
  const chosen = useSideTab((state) => state.id);
  const tabs = (
    <Segments label="Pane" value={chosen} segments={SIDE_TABS} onChange={(id) => useSideTab.setState({ id })} />
  );
  return chosen === 'teach' ? <TeachPane tabs={tabs} /> : <TransformedPane tabs={tabs} />;
}

/** The panes beside the document. */
export function WorkPanes(): ReactNode {
  const results = (
    <Split
      id="results"
      panes={[
        { id: 'extracted', percent: 54, content: <ExtractedPane /> },
        { id: 'transformed', percent: 46, content: <SidePane /> },
      ]}
    />
  );
  return (
    <Split
      id="work"
      orientation="vertical"
      panes={[
        { id: 'results-pane', percent: 57, content: results },
        { id: 'rules', percent: 43, content: <RulesPane /> },
      ]}
    />
  );
}
