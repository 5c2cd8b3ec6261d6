import type { Workflow } from '../../shared/workflow';

/** Edits that have not reached the disk, kept by the window so that a crash or a refused save loses none. */
export interface Draft {
  revision: string | null;
  workflow: Workflow;
}

let workspace = '';

export const keepDraftsFor = (folder: string): void => void (workspace = folder);

const keyOf = (alias: string): string => `draft ${workspace}/${alias}`;

export function keepDraft(alias: string, draft: Draft | null): void {
  try {
    if (draft) localStorage.setItem(keyOf(alias), JSON.stringify(draft));
    else localStorage.removeItem(keyOf(alias));
  } catch {
    // A full store costs only this second copy: the save itself reports its own failure.
  }
}

export function draftOf(alias: string): Draft | null {
  try {
    return JSON.parse(localStorage.getItem(keyOf(alias)) ?? 'null') as Draft | null;
  } catch {
    return null;
  }
}
