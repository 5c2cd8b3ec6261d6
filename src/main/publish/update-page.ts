import { error, info, isError, problemOf, warning, type Problem } from '../../shared/problem';
import { rootsOf, type Edit } from './edits';
import type { Journal, PageChange } from './history';
import { uploadMedia } from './media';
import { writeRecord, type PageRecord } from './page-record';
import { lostValues } from './read-back';
import { goLive, isLiveIn, ownDraftOf, saveContent, variantOf, type PageContent, type PageState } from './save-page';
import { addressesUnder, addressOf, digestOf, snapshotOf, type Snapshot } from './snapshot';
import type { SitePage, Target } from './target';
import { validatePage } from './validate-page';
import type { WantedPage } from './wanted-page';

interface Update {
  page: SitePage;
  wanted: WantedPage;
  edits: Edit[];
  /** Its draft holds no editor's work, so it may go live. */
  isFree: boolean;
  record: PageRecord;
  agreed: Snapshot;
}

const valuesAt = (addresses: string[], snapshot: Snapshot): Snapshot =>
  Object.fromEntries(addresses.map((address) => [address, snapshot[address] ?? '']));

/** Saving sends the whole page, and Umbraco may drop a part of it that no mapping touches. */
function lostOnTheWay(sent: PageContent, stored: SitePage, written: string[]): Problem[] {
  const kept = snapshotOf(stored.values);
  const lost = Object.keys(snapshotOf(sent.values)).filter(
    (address) => !(address in kept) && !written.includes(address),
  );
  const aliases = [...new Set(lost.map((address) => address.split('@')[0]))].join(', ');
  return aliases
    ? [error('value-lost', `Umbraco saved the page but dropped some of what it already held in ${aliases}.`)]
    : [];
}

function draftNotes({ options, culture }: Target, { page, isFree }: Update, name: string): Problem[] {
  if (options.live && !isFree)
    return [warning('page-edited', `"${name}" holds an editor's unpublished work, so the update is saved as a draft.`)];
  if (options.live || !isLiveIn(page, culture)) return [];
  return [
    info('saved-as-draft', `The update is saved as a draft: visitors see "${name}" as it was until it is published.`),
  ];
}

/** Saves the edits, if there are any, and takes the page live if that is asked for. */
export async function updatePage(
  target: Target,
  update: Update,
  next: PageContent,
  journal: Journal,
): Promise<Omit<PageState, 'differences'>> {
  const { client, store, culture, options } = target;
  const { page, wanted, edits, isFree } = update;
  const variant = variantOf(page, culture);
  const name = variant?.name ?? wanted.name;
  const sent = snapshotOf(next.values);
  const touched = addressesUnder(
    edits.flatMap((edit) => rootsOf(edit, page.values, next.values)),
    sent,
    snapshotOf(page.values),
  );
  const written = wanted.planned.filter(({ slot }) => touched.includes(addressOf(slot)));
  const media = written.flatMap((planned) => planned.media);
  if (!options.dryRun) await uploadMedia(client, media, target.mediaFolderId);
  const problems = [...(await validatePage(target, page.id, next, media)), ...draftNotes(target, update, name)];
  const mayGoLive = (): boolean => Boolean(options.live) && isFree && !problems.some(isError);
  const hasContent = edits.length > 0 || !variant;
  const state = { action: 'updated' as const, name, live: isLiveIn(page, culture), problems };
  if (!hasContent && !mayGoLive()) return { ...state, action: 'skipped' };
  if (options.dryRun) return { ...state, live: state.live || mayGoLive() };

  const before = {
    values: page.values,
    state: variant?.state ?? 'NotCreated',
    agreed: valuesAt(touched, update.record.agreed),
  };
  const change: PageChange = {
    action: 'updated',
    id: page.id,
    name,
    culture,
    digest: digestOf(next),
    goesLive: mayGoLive(),
    update: { edits, before, after: valuesAt(touched, sent) },
  };
  const record = { ...update.record, agreed: update.agreed, runId: await journal.note(change) };
  // If this write never lands, the draft that is there must still be known as ours.
  await writeRecord(store, page.id, { ...record, nextDraft: isFree && hasContent ? change.digest : undefined });
  const stored = hasContent ? await saveContent(client, page, next) : page;

  try {
    problems.push(
      ...lostValues(wanted, written, stored),
      ...lostOnTheWay(
        next,
        stored,
        written.map(({ slot }) => addressOf(slot)),
      ),
    );
    const after = valuesAt(touched, snapshotOf(stored.values));
    await journal.note({
      ...change,
      digest: digestOf(stored),
      goesLive: mayGoLive(),
      isConfirmed: true,
      update: { edits, before, after },
    });
    const ownDraft = isFree ? ownDraftOf(stored, culture) : undefined;
    await writeRecord(store, page.id, {
      ...record,
      agreed: { ...update.agreed, ...after },
      ownDraft,
      nextDraft: undefined,
    });
    if (mayGoLive()) state.live = isLiveIn(await goLive(client, stored, culture), culture);
  } catch (thrown) {
    problems.push(problemOf(thrown));
  }
  return state;
}
