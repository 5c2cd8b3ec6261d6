import { Failure } from '../../shared/problem';
import type { PublishResult } from '../../shared/publishing';
import type { UmbracoClient } from '../umbraco/client';
import { isLive } from '../umbraco/content-tree';
import type { UpdateDocumentRequestModel } from '../umbraco/routes.generated';
import type { PageRecord } from './page-record';
import { digestOf } from './snapshot';
import type { SitePage } from './target';

export type PageContent = UpdateDocumentRequestModel;
type PageVariant = SitePage['variants'][number];

/** What a step of publishing has to say of its page. */
export type PageState = Required<Pick<PublishResult, 'action' | 'name' | 'live' | 'differences' | 'problems'>>;

const createdVariants = ({ variants }: SitePage): PageVariant[] =>
  variants.filter(({ state }) => state !== 'NotCreated');

export const variantOf = (page: SitePage, culture: string | null): PageVariant | undefined =>
  createdVariants(page).find((variant) => !variant.segment && (variant.culture ?? null) === culture);

export function isLiveIn(page: SitePage, culture: string | null): boolean {
  const variant = variantOf(page, culture);
  return variant !== undefined && isLive(variant) && !page.isTrashed;
}

/** All of a page, in every language: saving it clears whatever is left out. */
export const contentOf = (page: SitePage): PageContent => ({
  template: page.template ?? null,
  values: page.values.map(({ alias, culture, segment, value }) => ({ alias, culture, segment, value })),
  variants: createdVariants(page).map(({ name, culture, segment }) => ({ name, culture, segment })),
});

export const ownDraftOf = (page: SitePage, culture: string | null): PageRecord['ownDraft'] => ({
  digest: digestOf(page),
  savedAt: variantOf(page, culture)?.updateDate,
});

/** Publishing a draft that an editor has worked on, or a page that one took down, is the editor's decision. */
export function isFreeOfEditors(page: SitePage, culture: string | null, { ownDraft, nextDraft }: PageRecord): boolean {
  const variant = variantOf(page, culture);
  const isSettled = ({ state, createDate, updateDate }: PageVariant): boolean =>
    state === 'Published' || updateDate === createDate;
  if (variant?.state === 'Published' || nextDraft === digestOf(page)) return true;
  if (ownDraft?.digest === digestOf(page))
    return !variant || (ownDraft.savedAt ?? variant.updateDate) === variant.updateDate;
  // Languages share the fields that do not vary, so another's draft may hold work that would go live too.
  return createdVariants(page).every(isSettled);
}

const versionOf = (page: SitePage): string =>
  JSON.stringify([
    page.isTrashed,
    digestOf(page),
    createdVariants(page).map(({ state, updateDate }) => [state, updateDate]),
  ]);

/**
 * Umbraco has no conditional write, so the page is read again just before each attempt.
 * That also shows whether an attempt whose reply was lost took effect.
 */
function change(
  client: UmbracoClient,
  seen: SitePage,
  isDone: (page: SitePage) => boolean,
  write: () => Promise<unknown>,
): Promise<SitePage> {
  const read = (): Promise<SitePage> => client.call('GET /document/{id}', { id: seen.id });
  return client.persist(async () => {
    const page = await read();
    if (isDone(page)) return page;
    if (versionOf(page) !== versionOf(seen)) {
      throw new Failure(
        'page-edited-meanwhile',
        'Someone saved the page during this run, so it was left to them; run it again.',
      );
    }
    await write();
    return read();
  });
}

export const saveContent = (client: UmbracoClient, seen: SitePage, body: PageContent): Promise<SitePage> =>
  change(
    client,
    seen,
    (page) => digestOf(page) === digestOf(body),
    () => client.call('PUT /document/{id}', { id: seen.id, body }),
  );

export const goLive = (client: UmbracoClient, seen: SitePage, culture: string | null): Promise<SitePage> =>
  change(
    client,
    seen,
    (page) => variantOf(page, culture)?.state === 'Published',
    () => client.call('PUT /document/{id}/publish', { id: seen.id, body: { publishSchedules: [{ culture }] } }),
  );

export const takeDown = (client: UmbracoClient, seen: SitePage, culture: string | null): Promise<SitePage> =>
  change(
    client,
    seen,
    (page) => !isLiveIn(page, culture),
    () => client.call('PUT /document/{id}/unpublish', { id: seen.id, body: { cultures: culture ? [culture] : null } }),
  );

export const trash = (client: UmbracoClient, seen: SitePage): Promise<SitePage> =>
  change(
    client,
    seen,
    (page) => page.isTrashed,
    () => client.call('PUT /document/{id}/move-to-recycle-bin', { id: seen.id }),
  );
