import type { SourceHandle } from '../../shared/api/sources';
import { count } from '../../shared/wording';
import { call, handOver } from '../api/studio';
import { showFailure, toast } from './notice-store';
import { reloadWorkflow } from './open-workflow';
import { chooseSample, forgetTried, trySources, useSamples } from './sample-store';
import { useWorkflow } from './workflow-store';
import { useWorkspace } from './workspace-store';

/** One file that cannot be read stops no other. */
export async function handOverAll(files: readonly File[]): Promise<SourceHandle[]> {
  const sources = await Promise.all(files.map((file) => handOver(file).catch(showFailure)));
  return sources.filter((source) => source !== undefined);
}

/** Asks the user for documents, in the host's own way. */
export function askForDocuments(): Promise<SourceHandle[]> {
  if (useWorkspace.getState().features?.hasDialogs) return call('sources.choose');
  const input = Object.assign(document.createElement('input'), { type: 'file', multiple: true });
  return new Promise((resolve) => {
    input.addEventListener('change', () => resolve(handOverAll([...(input.files ?? [])])));
    input.addEventListener('cancel', () => resolve([]));
    input.click();
  });
}

/** Copies documents into the open workflow's samples, and shows the first. One that is refused stops no other. */
export async function addSamples(sources: SourceHandle[]): Promise<void> {
  const { alias } = useWorkflow.getState();
  if (!alias || sources.length === 0) return;
  const added: SourceHandle[] = [];
  for (const { id } of sources) {
    const kept = await call('samples.add', { alias, sourceIds: [id] }).catch(showFailure);
    if (kept) forgetTried(id);
    added.push(...(kept ?? []));
  }
  await reloadWorkflow();
  if (added[0]) chooseSample(added[0].id);
  if (added.length === sources.length) toast(`Added ${count(added.length, 'sample')}.`);
}

export async function removeSample({ name }: SourceHandle): Promise<void> {
  const { alias } = useWorkflow.getState();
  if (!alias) return;
  await call('samples.remove', { alias, name });
  await reloadWorkflow();
  toast(`${name} was moved to the workspace’s .trash folder.`);
}

/** A workflow's first document becomes its sample. Later ones are only tried. */
export async function tryFiles(files: readonly File[]): Promise<void> {
  const sources = await handOverAll(files);
  if (useSamples.getState().samples.length === 0) await addSamples(sources);
  else trySources(sources);
}

export const chooseDocuments = async (): Promise<void> => trySources(await askForDocuments());
