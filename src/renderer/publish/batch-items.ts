import type { SourceHandle } from '../../shared/api/sources';
import { isError } from '../../shared/problem';
import { isConflict, type Decision, type PublishResult } from '../../shared/publishing';

export interface BatchItem {
  source: SourceHandle;
  /** What would happen, or once `isApplied` what did. Absent until it has been checked. */
  result?: PublishResult;
  isApplied?: boolean;
}

export type Decisions = Record<string, Decision>;

export const STATUSES = {
  waiting: { label: 'Not checked', tone: 'neutral' },
  create: { label: 'Create', tone: 'accent' },
  update: { label: 'Update', tone: 'accent' },
  decided: { label: 'Decided', tone: 'accent' },
  created: { label: 'Created', tone: 'success' },
  updated: { label: 'Updated', tone: 'success' },
  unchanged: { label: 'Unchanged', tone: 'neutral' },
  skipped: { label: 'Left alone', tone: 'warning' },
  conflict: { label: 'Conflict', tone: 'warning' },
  problem: { label: 'Problem', tone: 'error' },
  failed: { label: 'Failed', tone: 'error' },
} as const;
export type Status = keyof typeof STATUSES;

const PLANNED: Partial<Record<Status, Status>> = { created: 'create', updated: 'update', failed: 'problem' };

export function statusOf({ result, isApplied }: BatchItem, decisions: Decisions = {}): Status {
  if (!result) return 'waiting';
  const isDecided =
    result.action === 'conflict' && result.differences?.filter(isConflict).every(({ id }) => id in decisions);
  if (isDecided) return 'decided';
  return isApplied ? result.action : (PLANNED[result.action] ?? result.action);
}

/** Includes a page that was saved and then could not be read back or published. */
export const hasFailed = ({ result, isApplied }: BatchItem): boolean =>
  result?.action === 'failed' || Boolean(isApplied && result?.problems.some(isError));

/** One line on why a source has its status: its worst problem, or else what differs. */
export function noteOf({ action, problems, differences = [] }: PublishResult): string {
  const labels = (isWanted: (kind: string) => boolean): string =>
    differences
      .filter(({ kind }) => isWanted(kind))
      .map(({ label }) => label)
      .join(', ');
  const fault = problems.find(isError)?.message;
  if (fault) return fault;
  if (action === 'conflict') return labels((kind) => kind === 'edited' || kind === 'unknown');
  const caveat = problems.findLast(({ severity }) => severity === 'warning')?.message;
  if (action === 'updated') return labels((kind) => kind === 'changed') || caveat || 'Goes live';
  if (action === 'unchanged' && differences.length > 0) return `Keeps the site’s ${labels(() => true)}`;
  return caveat ?? '';
}
