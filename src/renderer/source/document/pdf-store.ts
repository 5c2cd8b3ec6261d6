import { create } from 'zustand';
import type { SourceHandle } from '../../../shared/api/sources';
import { replyOf, type Reply } from '../../../shared/studio-api';
import { sourceTypeOf } from '../../../shared/workflow';
import { useEvaluation } from '../../state/evaluation-store';
import { useSamples } from '../../state/sample-store';
import { useWorkflow } from '../../state/workflow-store';
import { loadPdf, startPdfLibrary, type PdfPage } from './load-pdf';

/** The document on screen, if it is a PDF. `pages` is null while it loads. */
export const usePdf = create<{ sample: SourceHandle | null; pages: Reply<PdfPage[]> | null }>(() => ({
  sample: null,
  pages: null,
}));

/** One that cannot be read is let go, so that it is opened afresh once it has its password. */
function wantedPdf(): SourceHandle | null {
  const { workflow } = useWorkflow.getState();
  const isWanted = workflow && sourceTypeOf(workflow) === 'pdf' && !useEvaluation.getState().failure;
  return isWanted ? useSamples.getState().current : null;
}

/** Outside React, so that the PDF opens while the window still loads, and stays open behind the other screens. */
export function keepPdfOpen(): void {
  let stopper = new AbortController();
  async function follow(): Promise<void> {
    const sample = wantedPdf();
    if (sample === usePdf.getState().sample) return;
    usePdf.setState({ sample, pages: null });
    stopper.abort();
    const { signal } = (stopper = new AbortController());
    const pages = sample && (await replyOf(() => loadPdf(sample.id, signal)));
    if (!signal.aborted) usePdf.setState({ pages });
  }
  for (const store of [useWorkflow, useSamples, useEvaluation]) store.subscribe(() => void follow());
  // A failure is reported when a PDF is to be drawn.
  startPdfLibrary().catch(() => undefined);
}
