import type { Workflow } from '../../shared/workflow';

/** Edits that have not reached the disk, kept by the window so that a crash or a refused save loses none. */
export interface Draft {
  revision: string | null;
  /** Without the transform while that is as saved: it would be most of what each keystroke writes. */
  workflow: Omit<Workflow, 'transform'> & Partial<Workflow>;
}

let workspace = '';
const inMemory = new Map<string, string>();

export const keepDraftsFor = (folder: string): void => void (workspace = folder);

function keep(name: string, text: string | null): void {
  const key = `${workspace} ${name}`;
  if (text === null) inMemory.delete(key);
  else inMemory.set(key, text);
  try {
    localStorage.removeItem(key);
    if (text !== null) localStorage.setItem(key, text);
  } catch {
    // A full store costs only the copy that would outlast a crash.
  }
}

const kept = (name: string): string | null =>
  inMemory.get(`${workspace} ${name}`) ?? localStorage.getItem(`${workspace} ${name}`);

export const keepDraft = (alias: string, draft: Draft | null): void =>
  keep(`draft ${alias}`, draft && JSON.stringify(draft));

export function draftOf(alias: string): Draft | null {
  try {
    return JSON.parse(kept(`draft ${alias}`) ?? 'null') as Draft | null;
  } catch {
    return null;
  }
}

/** Text in a JSON editor that the workflow has not taken. */
export const keepUnapplied = (id: string, text: string | null): void => keep(`text ${id}`, text);

export const unappliedText = (id: string): string | null => kept(`text ${id}`);
