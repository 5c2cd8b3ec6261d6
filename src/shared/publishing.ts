import type { Problem } from './problem';

export type PublishAction = 'created' | 'updated' | 'unchanged' | 'skipped' | 'conflict' | 'failed';

export interface PublishOptions {
  /** Without one, pages go at the top of the content tree. */
  parentId?: string | null;
  /** Publish the pages too. Otherwise they stay drafts. */
  live?: boolean;
  /** Say what would happen, and change nothing. */
  dryRun?: boolean;
  /** For document types that vary by culture. By default, the site's default language. */
  culture?: string | null;
}

/** What became of one source, or in a dry run what would. */
export interface PublishResult {
  source: string;
  action: PublishAction;
  /** This and the next three are absent when the action is `failed`. */
  id?: string;
  name?: string;
  live?: boolean;
  backofficeUrl?: string;
  problems: Problem[];
}
