import type { Problem } from './problem';

const PUBLISH_ACTIONS = ['created', 'updated', 'unchanged', 'skipped', 'conflict', 'failed'] as const;
export type PublishAction = (typeof PUBLISH_ACTIONS)[number];

/** Whose value settles a conflict. */
export type Decision = 'source' | 'site';

export interface PublishOptions {
  /** Without one, pages go at the top of the content tree. */
  parentId?: string | null;
  /** Without one, uploads go at the top of the media library. */
  mediaFolderId?: string | null;
  /** Publish the pages too. Otherwise they stay drafts. */
  live?: boolean;
  /** Also bring pages made earlier up to date. */
  update?: boolean;
  /** Settles every conflict that has no decision of its own. */
  onConflict?: Decision;
  /** Download the pictures that saved files link to. Those of fetched pages always are. */
  fetchPictures?: boolean;
  /** Say what would happen, and change nothing. */
  dryRun?: boolean;
  /** For document types that vary by culture. By default, the site's default language. */
  culture?: string | null;
}

/** A field or block in which the source and the page disagree. */
export interface Difference {
  /** Stands for this field with these two values, so a decision lapses when either changes. */
  id: string;
  label: string;
  /**
   * `changed`: only the source has changed, or the page is new. `kept`: the site's value stays.
   * The other two are conflicts. `edited`: both have changed. `unknown`: this computer cannot tell which.
   */
  kind: 'changed' | 'kept' | 'edited' | 'unknown';
  /** Plain text, cut if it is long. Null when that side lacks the block, or the whole page. */
  site: string | null;
  source: string | null;
}

export const isConflict = ({ kind }: Difference): boolean => kind === 'edited' || kind === 'unknown';

/** What became of one source, or in a dry run what would. */
export interface PublishResult {
  source: string;
  action: PublishAction;
  /** This and the next four are absent when the source got no further than being read. */
  id?: string;
  name?: string;
  live?: boolean;
  backofficeUrl?: string;
  differences?: Difference[];
  problems: Problem[];
}

type ActionCounts = Partial<Record<PublishAction, number>>;

export function countActions(results: readonly Pick<PublishResult, 'action'>[]): ActionCounts {
  const counts: ActionCounts = {};
  for (const { action } of results) counts[action] = (counts[action] ?? 0) + 1;
  return counts;
}

/** Such as "3 created, 1 failed". */
export const describeCounts = (counts: ActionCounts): string =>
  PUBLISH_ACTIONS.flatMap((action) => (counts[action] ? `${counts[action]} ${action}` : [])).join(', ') || 'no pages';

/** A line of a site's history. */
export interface RunSummary {
  id: string;
  startedAt: string;
  /** Absent while it runs, and if it was killed. */
  finishedAt?: string;
  undoneAt?: string;
  workflow: string;
  parent: string;
  live: boolean;
  counts: ActionCounts;
}

/** What undoing a run did to one of its pages. */
export interface UndoResult {
  source: string;
  id: string;
  name: string;
  action: 'trashed' | 'restored' | 'unchanged' | 'conflict' | 'failed';
  backofficeUrl: string;
  problems: Problem[];
}
