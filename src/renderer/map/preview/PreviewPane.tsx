import { useState, type ReactNode } from 'react';
import { useEvaluation } from '../../state/evaluation-store';
import { Scroller } from '../../ui/MasterDetail';
import { Pane } from '../../ui/Pane';
import { Segments } from '../../ui/Segments';
import type { Offers } from '../use-offers';
import { PageContent } from './PageContent';
import { PageRequest } from './PageRequest';

export function PreviewPane({ bySource }: Offers): ReactNode {
  const preview = useEvaluation((state) => state.evaluation?.preview);
  const [view, setView] = useState<'content' | 'request'>('content');
  const tools = (
    <Segments label="Preview" value={view} segments={{ content: 'Content', request: 'Request' }} onChange={setView} />
  );
  return (
    <Pane title="Page preview" tools={preview && tools}>
      {preview &&
        (view === 'request' ? (
          <PageRequest />
        ) : (
          <Scroller>
            <PageContent preview={preview} bySource={bySource} />
          </Scroller>
        ))}
    </Pane>
  );
}
