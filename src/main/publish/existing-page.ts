import { isDeepStrictEqual } from 'node:util';
import { warning, type Problem } from '../../shared/problem';
import { isConflict, type Difference, type PublishAction } from '../../shared/publishing';
import { Comparison, type Decide } from './compare';
import { withEdits } from './edits';
import type { Journal } from './history';
import { readRecord, writeRecord, type PageRecord } from './page-record';
import { addLanguage } from './page-values';
import { contentOf, isFreeOfEditors, isLiveIn, variantOf, type PageContent, type PageState } from './save-page';
import { addressOf, snapshotOf } from './snapshot';
import type { SitePage, Target } from './target';
import { updatePage } from './update-page';
import type { WantedPage } from './wanted-page';

const listed = (differences: Difference[]): string =>
  new Intl.ListFormat('en-GB').format(differences.map(({ label }) => `"${label}"`));

function conflictsIn(name: string, differences: Difference[]): Problem[] {
  const [edited = [], unknown = []] = (['edited', 'unknown'] as const).map((wanted) =>
    differences.filter(({ kind }) => kind === wanted),
  );
  const left = `"${name}" is left as it is`;
  return [
    edited.length > 0 && warning('page-conflict', `${left}: both the source and an editor changed ${listed(edited)}.`),
    unknown.length > 0 &&
      warning(
        'page-conflict-unknown',
        `${left}: it differs in ${listed(unknown)}, and this computer cannot tell whether an editor wrote that.`,
      ),
  ].filter((problem) => problem !== false);
}

/** A language that a page lacks has no editor's work in it, so it starts from the blueprint as a new page does. */
function startLanguage({ language }: Target, wanted: WantedPage, content: PageContent, record: PageRecord): void {
  const existing = snapshotOf(content.values);
  const mapped = new Set(wanted.planned.map(({ slot }) => addressOf(slot)));
  addLanguage(content.values, wanted.blank, language);
  content.variants.push({ name: wanted.name, culture: language, segment: null });
  const started = snapshotOf(content.values);
  for (const address of new Set([...mapped, ...Object.keys(started)])) {
    if (address.includes(`@${language}`) && !(address in existing)) record.agreed[address] = started[address] ?? '';
  }
}

/** Says how a page from an earlier run stands, and brings it up to date if that is asked for and is safe. */
export async function reviewPage(
  target: Target,
  page: SitePage,
  wanted: WantedPage,
  journal: Journal,
  decide: Decide,
): Promise<PageState> {
  const { store, culture, options } = target;
  const variant = variantOf(page, culture);
  const name = variant?.name ?? page.variants.find((other) => other.name)?.name ?? '';
  const left = (action: PublishAction, differences: Difference[], ...problems: Problem[]): PageState => ({
    action,
    name,
    live: isLiveIn(page, culture),
    differences,
    problems,
  });
  if (page.isTrashed) {
    return left(
      'skipped',
      [],
      warning('page-trashed', `"${name}" is in the recycle bin; restore it, or delete it there to start again.`),
    );
  }
  if (!variant && !options.update) {
    return left(
      'skipped',
      [],
      warning('page-in-other-culture', `"${name}" exists in another language; updating adds this one.`),
    );
  }

  const stored = await readRecord(store, page.id);
  const [record, content] = [structuredClone(stored), structuredClone(contentOf(page))];
  if (!variant) startLanguage(target, wanted, content, record);
  const { differences, edits, agreed } = new Comparison(
    wanted,
    content.values,
    record,
    options.update ? decide : () => undefined,
  );
  const open = differences.filter(({ kind }) => kind !== 'kept');
  if (open.length > 0 && !options.update) {
    return left(
      'skipped',
      differences,
      warning(
        'page-differs',
        `"${name}" exists and is left as it is, though it differs in ${listed(open)}; updating is off.`,
      ),
    );
  }
  if (differences.some(isConflict)) return left('conflict', differences, ...conflictsIn(name, differences));

  const isFree = isFreeOfEditors(page, culture, stored);
  const wantsLive = options.live && variant?.state !== 'Published';
  if (edits.length > 0 || !variant || (wantsLive && isFree)) {
    const update = { page, wanted, edits, isFree, record: stored, agreed };
    const next = { ...content, values: withEdits(content.values, wanted.values, edits) };
    return { differences, ...(await updatePage(target, update, next, journal)) };
  }
  if (!options.dryRun && !isDeepStrictEqual(agreed, stored.agreed))
    await writeRecord(store, page.id, { ...stored, agreed });
  if (!wantsLive) return left('unchanged', differences);
  const edited = warning(
    'page-edited',
    `"${name}" has been edited on the site, so publishing its draft is left to an editor.`,
  );
  return left(isLiveIn(page, culture) ? 'unchanged' : 'skipped', differences, edited);
}
