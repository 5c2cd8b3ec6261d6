import { FileWarning } from 'lucide-react';
import { useCallback, useMemo, type ReactNode } from 'react';
import type { SourceHandle } from '../../../shared/api/sources';
import { useEvaluation } from '../../state/evaluation-store';
import { useReply } from '../../state/use-reply';
import { count } from '../../ui/count';
import { EmptyState, Loading } from '../../ui/EmptyState';
import { Pane } from '../../ui/Pane';
import { keyedAreas, type KeyedArea } from '../areas';
import styles from './DocumentPane.module.css';
import { loadPdf } from './load-pdf';
import { PdfView } from './PdfView';
import { TextView } from './TextView';
import { ZoomControls } from './ZoomControls';

function PdfDocument({ sample, areas }: { sample: SourceHandle; areas: KeyedArea[] }): ReactNode {
  const pages = useReply(useCallback((signal: AbortSignal) => loadPdf(sample.id, signal), [sample]));
  if (!pages) return <Loading label="Drawing" />;
  if (pages.ok) return <PdfView pages={pages.value} areas={areas} />;
  return (
    <EmptyState icon={FileWarning} tone="error" title="This PDF cannot be drawn">
      {pages.problem.message}
    </EmptyState>
  );
}

export function DocumentPane({ sample }: { sample: SourceHandle }): ReactNode {
  const evaluation = useEvaluation((state) => (state.sourceId === sample.id ? state.evaluation : null));
  const areas = useMemo(() => (evaluation ? keyedAreas(evaluation.detection) : []), [evaluation]);
  const isPdf = evaluation?.sourceType === 'pdf';
  const counts = [isPdf && count(evaluation.detection.totalPages, 'page'), evaluation && count(areas.length, 'area')];
  return (
    <Pane title="Source" detail={counts.filter(Boolean).join(' · ')} tools={isPdf && <ZoomControls />}>
      <div className={styles.desk}>
        {!evaluation && <Loading label={`Reading ${sample.name}`} />}
        {evaluation && (isPdf ? <PdfDocument sample={sample} areas={areas} /> : <TextView areas={areas} />)}
      </div>
    </Pane>
  );
}
