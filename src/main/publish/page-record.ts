import { Type, type Static } from '@sinclair/typebox';
import { Value } from '@sinclair/typebox/value';
import type { SiteStore } from './site-store';

/** What this computer knows of a page. It holds hashes, and none of the page's text. */
const PageRecord = Type.Object({
  /** By address: the last value on which the source and the site were in step. */
  agreed: Type.Record(Type.String(), Type.String()),
  /** The run that made the page on this computer. With one, an address that `agreed` lacks was empty, not unknown. */
  createdBy: Type.Optional(Type.String()),
  /** The digest of a draft that holds no editor's unpublished work, and when the site saved it. */
  ownDraft: Type.Optional(Type.Object({ digest: Type.String(), savedAt: Type.Optional(Type.String()) })),
  /** The same for a draft that is on its way to the site. */
  nextDraft: Type.Optional(Type.String()),
  /** The last run that set out to write to it. */
  runId: Type.Optional(Type.String()),
});
export type PageRecord = Static<typeof PageRecord>;

const pathOf = (pageId: string): string => `pages/${pageId}.json`;

export async function readRecord(store: SiteStore, pageId: string): Promise<PageRecord> {
  return (await store.read(pathOf(pageId), (stored) => Value.Check(PageRecord, stored))) ?? { agreed: {} };
}

export const writeRecord = (store: SiteStore, pageId: string, record: PageRecord): Promise<void> =>
  store.write(pathOf(pageId), record);
