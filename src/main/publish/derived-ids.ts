import { createHash } from 'node:crypto';
import { v5 } from 'uuid';

// Sites hold these ids. Any change to how they are made would duplicate every page on the next run.
const NAMESPACE = 'b7a4f0d2-63c9-4e58-8a17-0f5e9c3d41a6';
const derive = (...parts: (string | number | null)[]): string => v5(JSON.stringify(parts), NAMESPACE);

export const pageIdOf = (workflowAlias: string, parentId: string | null, pageKey: string): string =>
  derive('page', workflowAlias, parentId, pageKey);

/** Lets a later run find a page's block again, wherever an editor has moved it. */
export const blockKeyOf = (pageId: string, blueprintBlockKey: string): string =>
  derive('block', pageId, blueprintBlockKey);

/** `copy` counts the earlier uploads of these bytes that are in the recycle bin. */
export const mediaIdOf = (bytes: Uint8Array, copy: number): string =>
  derive('media', createHash('sha256').update(bytes).digest('hex'), copy);
