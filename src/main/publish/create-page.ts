import { error, isError, problemOf, warning, type Problem } from '../../shared/problem';
import type { SourceInput } from '../extract/source-input';
import type { CreateDocumentRequestModel } from '../umbraco/routes.generated';
import { goLive, variantOf, type PageState } from './page-state';
import { valuesNotOn, withValues } from './page-values';
import { placeOf, type PlannedValue } from './plan-values';
import { fetchScaffold } from './scaffold';
import { uploadSourceMedia } from './source-media';
import type { Target } from './target';
import { validatePage } from './validate-page';

export interface NewPage {
  id: string;
  name: string;
  planned: PlannedValue[];
  upload: { id: string; input: SourceInput } | null;
}

async function requestFor(target: Target, { id, name, planned }: NewPage): Promise<CreateDocumentRequestModel> {
  return {
    id,
    parent: target.parentId ? { id: target.parentId } : null,
    documentType: { id: target.documentType.id },
    // A scaffold names no template, and a page without one cannot be viewed.
    template: target.documentType.defaultTemplate,
    values: withValues(await fetchScaffold(target, id), planned, target.language),
    variants: [{ name, culture: target.culture, segment: null }],
  };
}

async function save({ client }: Target, id: string, body: CreateDocumentRequestModel): Promise<void> {
  try {
    await client.call('POST /document', { body });
  } catch (thrown) {
    // The page may have been saved and the reply lost.
    if (!(await client.call('GET /document/{id}', { id }).catch(() => null))) throw thrown;
  }
}

/** Umbraco's 201 does not mean that it kept what it was sent. */
async function readBack(target: Target, page: NewPage): Promise<{ name: string; problems: Problem[] }> {
  const stored = await target.client.call('GET /document/{id}', { id: page.id });
  const problems = valuesNotOn(stored.values, page.planned, target.language).map(({ label, field }) =>
    error('value-lost', `Umbraco created the page but did not keep the value of ${label}.`, placeOf(field)),
  );
  const name = variantOf(stored, target)?.name ?? page.name;
  if (name !== page.name) {
    problems.push(warning('name-taken', `Another page there is called "${page.name}", so this one is "${name}".`));
  }
  return { name, problems };
}

export async function createPage(target: Target, page: NewPage): Promise<PageState> {
  const request = await requestFor(target, page);
  const problems = await validatePage(target, request);
  const mayGoLive = (): boolean => target.live && !problems.some(isError);
  const state: PageState = { action: 'created', name: page.name, live: false, problems };
  if (target.dryRun) return { ...state, live: mayGoLive() };

  if (page.upload) await uploadSourceMedia(target.client, page.upload.id, page.upload.input);
  await save(target, page.id, request);

  // From here on the page exists, and the result must say so whatever goes wrong.
  try {
    const stored = await readBack(target, page);
    state.name = stored.name;
    problems.push(...stored.problems);
    if (mayGoLive()) {
      await goLive(target, page.id);
      state.live = true;
    }
  } catch (thrown) {
    problems.push(problemOf(thrown));
  }
  return state;
}
