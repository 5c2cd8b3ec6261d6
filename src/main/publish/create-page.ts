import { isError, problemOf, warning } from '../../shared/problem';
import type { Difference } from '../../shared/publishing';
import { orNull } from '../umbraco/refusal';
import type { CreateDocumentRequestModel } from '../umbraco/routes.generated';
import { shortened } from './compare';
import type { Journal, PageChange } from './history';
import { uploadMedia } from './media';
import { writeRecord } from './page-record';
import { lostValues } from './read-back';
import { goLive, ownDraftOf, variantOf, type PageState } from './save-page';
import { addressOf, digestOf, hashOf, snapshotOf } from './snapshot';
import type { Target } from './target';
import { validatePage } from './validate-page';
import type { PlannedValue, WantedPage } from './wanted-page';

/** A plan of a thousand new pages must stay small. */
const LONGEST_NEW_TEXT = 300;

export const requestFor = (target: Target, { id, name, values }: WantedPage): CreateDocumentRequestModel => ({
  id,
  parent: target.parentId ? { id: target.parentId } : null,
  documentType: { id: target.documentType.id },
  // A scaffold names no template, and a page without one cannot be viewed.
  template: target.documentType.defaultTemplate,
  values,
  variants: [{ name, culture: target.culture, segment: null }],
});

const asNew = ({ slot, label, field }: PlannedValue): Difference => ({
  id: hashOf(addressOf(slot)),
  label,
  kind: 'changed',
  site: null,
  source: shortened(field.text, LONGEST_NEW_TEXT),
});

function save({ client }: Target, id: string, body: CreateDocumentRequestModel): Promise<unknown> {
  return client.persist(() =>
    client.call('POST /document', { body }).catch(async (thrown: unknown) => {
      // The page may have been saved and the reply lost.
      if (!(await orNull(client.call('GET /document/{id}', { id })))) throw thrown;
    }),
  );
}

export async function createPage(target: Target, wanted: WantedPage, journal: Journal): Promise<PageState> {
  const { client, store, culture, options } = target;
  const { id, name } = wanted;
  const request = requestFor(target, wanted);
  const media = wanted.planned.flatMap((planned) => planned.media);
  if (!options.dryRun) await uploadMedia(client, media, target.mediaFolderId);
  const problems = await validatePage(target, id, request, media);
  const mayGoLive = (): boolean => Boolean(options.live) && !problems.some(isError);
  const state: PageState = { action: 'created', name, live: false, differences: wanted.planned.map(asNew), problems };
  if (options.dryRun) return { ...state, live: mayGoLive() };

  // Both are written first, so that a kill in mid-write leaves a page that can still be updated and undone.
  const change: PageChange = { action: 'created', id, name, culture, digest: digestOf(request), goesLive: mayGoLive() };
  const runId = await journal.note(change);
  const record = { agreed: snapshotOf(request.values), createdBy: runId, runId };
  await writeRecord(store, id, { ...record, nextDraft: change.digest });
  await save(target, id, request);

  // From here on the page exists, and the result must say so whatever goes wrong.
  try {
    const stored = await client.call('GET /document/{id}', { id });
    state.name = variantOf(stored, culture)?.name ?? name;
    problems.push(...lostValues(wanted, wanted.planned, stored));
    if (state.name !== name)
      problems.push(warning('name-taken', `Another page there is called "${name}", so this one is "${state.name}".`));
    await journal.note({
      ...change,
      name: state.name,
      digest: digestOf(stored),
      goesLive: mayGoLive(),
      isConfirmed: true,
    });
    await writeRecord(store, id, {
      ...record,
      agreed: snapshotOf(stored.values),
      ownDraft: ownDraftOf(stored, culture),
    });
    if (mayGoLive()) {
      await goLive(client, stored, culture);
      state.live = true;
    }
  } catch (thrown) {
    problems.push(problemOf(thrown));
  }
  return state;
}
