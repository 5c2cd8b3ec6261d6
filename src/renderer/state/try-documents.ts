import { call, handOver } from '../api/studio';
import { showFailure } from './notice-store';
import { trySources } from './sample-store';
import { useWorkspace } from './workspace-store';

/** One file that cannot be read stops no other. */
export async function tryFiles(files: readonly File[]): Promise<void> {
  const sources = await Promise.all(files.map((file) => handOver(file).catch(showFailure)));
  trySources(sources.filter((source) => source !== undefined));
}

export async function chooseDocuments(): Promise<void> {
  if (useWorkspace.getState().features?.hasDialogs) return trySources(await call('sources.choose'));
  const input = Object.assign(document.createElement('input'), { type: 'file', multiple: true });
  input.addEventListener('change', () => void tryFiles([...(input.files ?? [])]));
  input.click();
}
