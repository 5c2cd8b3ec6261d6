import { FileWarning } from 'lucide-react';
import { count } from '../../../shared/wording';
import { type ReactNode } from 'react';
import { sourceTypeOf } from '../../../shared/workflow';
import { CommandButton } from '../../shell/CommandButton';
import { later } from '../../shell/later';
import { useEvaluation } from '../../state/evaluation-store';
import { useSamples } from '../../state/sample-store';
import { useFromWorkflow } from '../../state/workflow-store';
import { EmptyState, Loading } from '../../ui/EmptyState';
import { Hint } from '../../ui/Form';
import { Strip } from '../../ui/MasterDetail';
import { Pane } from '../../ui/Pane';
import { Segments } from '../../ui/Segments';
import { keyedAreas } from '../areas';
import { useDocumentView } from './document-store';
import styles from './DocumentPane.module.css';
import { usePdf } from './pdf-store';
import { PdfTools } from './PdfTools';
import { PdfView } from './PdfView';
import { SafePage } from './SafePage';
import { TextView } from './TextView';
import { ZoomControls } from './ZoomControls';

const ContainerTree = later('ContainerTree');

function PdfDocument({ isRead }: { isRead: boolean }): ReactNode {
  const pages = usePdf((state) => state.pages);
  if (pages?.ok) return <PdfView pages={pages.value} />;
  // The reader will say better what is wrong with a file.
  if (!pages || !isRead) return <Loading label="Drawing" />;
  return (
    <EmptyState icon={FileWarning} tone="error" title="This PDF cannot be drawn">
      {pages.problem.message}
    </EmptyState>
  );
}

export function DocumentPane(): ReactNode {
  const current = useSamples((state) => state.current);
  const sample = useEvaluation((state) => (state.sourceId === current?.id ? current : null));
  const detection = useEvaluation((state) => state.evaluation?.detection);
  const type = useFromWorkflow(sourceTypeOf);
  const view = useDocumentView((state) => (state.view === 'containers' && type !== 'web' ? 'page' : state.view));
  const areas = detection && count(keyedAreas(detection).length, 'area');
  // A PDF is drawn while it is still being read.
  if (sample && type === 'pdf') {
    return (
      <Pane
        title="Source"
        detail={detection && `${count(detection.totalPages, 'page')} · ${areas}`}
        tools={<ZoomControls />}
        strip={<PdfTools />}
      >
        <div className={styles.desk}>
          <PdfDocument isRead={detection !== undefined} />
        </div>
      </Pane>
    );
  }
  if (!detection) return <Pane title="Source">{null}</Pane>;
  if (!sample) {
    const offer = (
      <Strip>
        <Hint>
          This workflow has no samples, so these are the elements stored with it. Add a document to see its pages and
          change its areas.
        </Hint>
        <CommandButton id="sample.add" primary />
        <CommandButton id="sample.addUrl" />
      </Strip>
    );
    return (
      <Pane title="Source" detail={areas} strip={offer}>
        <TextView />
      </Pane>
    );
  }
  const segments = { page: 'Page', text: 'Text', containers: type === 'web' && 'Containers' };
  return (
    <Pane
      title="Source"
      detail={areas}
      tools={
        <Segments
          label="Show"
          value={view}
          segments={segments}
          onChange={(chosen) => useDocumentView.setState({ view: chosen })}
        />
      }
    >
      {view === 'page' && <SafePage sample={sample} />}
      {view === 'text' && <TextView />}
      {view === 'containers' && <ContainerTree sample={sample} />}
    </Pane>
  );
}
