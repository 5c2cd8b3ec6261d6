import { problemOf, warning, type Problem } from '../../shared/problem';
import type { UndoResult } from '../../shared/publishing';
import { orNull } from '../umbraco/refusal';
import { backofficeUrl } from '../umbraco/site-address';
import { withEdits } from './edits';
import { changesOf, markUndone, summaryOf, type PageChange } from './history';
import { readRecord, writeRecord } from './page-record';
import {
  contentOf,
  goLive,
  isFreeOfEditors,
  isLiveIn,
  ownDraftOf,
  saveContent,
  takeDown,
  trash,
  variantOf,
} from './save-page';
import type { OpenSite } from './site-store';
import { addressesUnder, digestOf, snapshotOf } from './snapshot';
import type { SitePage } from './target';

type Undone = Pick<UndoResult, 'action' | 'problems'>;

const UNCHANGED: Undone = { action: 'unchanged', problems: [] };
const leftAlone = ({ name }: PageChange, why: string): Undone => ({
  action: 'conflict',
  problems: [warning('page-edited', `"${name}" ${why} since that run, so it is left as it is.`)],
});

async function undoCreation(
  { client }: OpenSite,
  change: PageChange,
  page: SitePage,
  dryRun: boolean,
): Promise<Undone> {
  if (digestOf(page) !== change.digest) return leftAlone(change, 'has been changed');
  if (!change.goesLive && isLiveIn(page, change.culture)) return leftAlone(change, 'has been published');
  const children = await client.call('GET /tree/document/children', { parentId: page.id, skip: 0, take: 1 });
  if (children.total > 0) return leftAlone(change, 'has had pages put under it');
  if (!dryRun) await trash(client, page);
  return { action: 'trashed', problems: [] };
}

async function undoUpdate(
  { client, store }: OpenSite,
  change: PageChange,
  page: SitePage,
  dryRun: boolean,
): Promise<Undone> {
  if (!change.update) return UNCHANGED;
  const { culture, name } = change;
  const { edits, before, after } = change.update;
  const [now, earlier] = [snapshotOf(page.values), snapshotOf(before.values)];
  const touched = addressesUnder(Object.keys(after), now);
  const holds = (snapshot: Record<string, string>): boolean =>
    touched.every((address) => (now[address] ?? '') === (snapshot[address] ?? ''));
  const isRestored = holds(earlier);
  if (!isRestored && !holds(after)) return leftAlone(change, 'has been changed in the same fields');

  const record = await readRecord(store, page.id);
  const isFree = isFreeOfEditors(page, culture, record);
  const content = contentOf(page);
  const next = { ...content, values: withEdits(content.values, before.values, edits) };
  const wasLive = before.state.startsWith('Published');
  const isPublished = variantOf(page, culture)?.state === 'Published';
  // Only what the run did for visitors is reversed, and never by publishing an editor's draft.
  const takesDown =
    change.goesLive &&
    !wasLive &&
    isLiveIn(page, culture) &&
    (digestOf(page) === change.digest || digestOf(page) === record.nextDraft);
  const republishes =
    change.goesLive &&
    before.state === 'Published' &&
    isLiveIn(page, culture) &&
    isFree &&
    !(isRestored && isPublished);
  const staysLive = isLiveIn(page, culture) && !takesDown && !republishes && (change.goesLive || isPublished);
  if (isRestored && !takesDown && !republishes) {
    return edits.length === 0 && staysLive
      ? leftAlone(change, 'cannot be given its earlier published version, or has been changed')
      : UNCHANGED;
  }

  const problems: Problem[] = [];
  if (staysLive)
    problems.push(
      warning(
        'still-live',
        `The earlier values of "${name}" are back in its draft; visitors see the update until an editor publishes it.`,
      ),
    );
  if (before.state === 'NotCreated')
    problems.push(
      warning(
        'language-kept',
        `"${name}" keeps an empty draft in ${culture}, since Umbraco cannot remove one language.`,
      ),
    );
  if (dryRun) return { action: 'restored', problems };

  const agreed = { ...record.agreed, ...before.agreed };
  await writeRecord(store, page.id, { ...record, agreed, nextDraft: isFree ? digestOf(next) : undefined });
  let stored = await saveContent(client, page, next);
  if (takesDown) stored = await takeDown(client, stored, culture);
  if (republishes) stored = await goLive(client, stored, culture);
  await writeRecord(store, page.id, {
    ...record,
    agreed,
    nextDraft: undefined,
    ownDraft: isFree ? ownDraftOf(stored, culture) : undefined,
  });
  return { action: 'restored', problems };
}

async function undoChange(site: OpenSite, runId: string, change: PageChange, dryRun: boolean): Promise<Undone> {
  const page = await orNull(site.client.call('GET /document/{id}', { id: change.id }));
  if (!page || page.isTrashed) return UNCHANGED;
  // A write that was never confirmed, and that a later run made again, belongs to that run.
  const record = await readRecord(site.store, change.id);
  if (!change.isConfirmed && record.runId !== runId) return UNCHANGED;
  if (change.action === 'created' && record.createdBy !== runId) return UNCHANGED;
  return (change.action === 'created' ? undoCreation : undoUpdate)(site, change, page, dryRun);
}

/** Sends a run's new pages to the recycle bin and puts its updates back, except where anyone has edited since. */
export async function* undoRun(
  site: OpenSite,
  runId: string,
  { dryRun = false, signal }: { dryRun?: boolean; signal?: AbortSignal } = {},
): AsyncGenerator<UndoResult> {
  await summaryOf(site.store, runId);
  let hasFailed = false;
  for await (const change of changesOf(site.store, runId)) {
    if (signal?.aborted) return;
    const { source, id, name, culture } = change;
    const undone = await undoChange(site, runId, change, dryRun).catch((thrown: unknown): Undone => ({
      action: 'failed',
      problems: [problemOf(thrown)],
    }));
    hasFailed ||= undone.action === 'failed';
    yield { source, id, name, backofficeUrl: backofficeUrl(site.client.baseUrl, id, culture), ...undone };
  }
  if (!dryRun && !hasFailed) await markUndone(site.store, runId);
}
