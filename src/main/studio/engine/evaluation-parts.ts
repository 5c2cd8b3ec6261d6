import { createHash } from 'node:crypto';
import type { EvaluationParts, PartIds, SentParts } from '../../../shared/api/evaluation-parts';
import type { EvaluationView } from '../../../shared/api/sources';

/** The areas of a document stay one object from edit to edit, and are too large to write out each time. */
const ids = new WeakMap<object, string>();

function sent(value: object, knownId: string | undefined): SentParts[keyof SentParts] {
  if (knownId !== undefined && ids.get(value) === knownId) return { id: knownId };
  const json = JSON.stringify(value);
  const id = createHash('sha1').update(json).digest('base64');
  ids.set(value, id);
  return id === knownId ? { id } : { id, json };
}

/** In characters of its fields' text. A shorter preview is sent in no time. */
const LONG_PREVIEW = 30_000;

export function changedParts(view: EvaluationView, known: PartIds, hidesPreview = false): SentParts {
  const { detection, shaped, preview, problems, ...rest } = view;
  const parts: EvaluationParts = { detection, ...shaped, preview, problems, rest };
  const isLong = preview.fields.reduce((length, { text }) => length + text.length, 0) > LONG_PREVIEW;
  const kept = hidesPreview && isLong ? known.preview : undefined;
  return Object.fromEntries(
    Object.entries(parts).map(([name, value]) => [
      name,
      name === 'preview' && kept ? { id: kept } : sent(value as object, known[name as keyof PartIds]),
    ]),
  ) as SentParts;
}
