import type { SourceHandle } from '../../shared/api/sources';
import { withDefaults } from '../../shared/files/normalise';
import { StudioFile, type Mode } from '../../shared/files/studio-file';
import type { FilledField } from '../../shared/page-preview';
import { messageOf } from '../../shared/problem';
import { labelOfTarget, resolveTargets } from '../../shared/targets';
import type { Workflow } from '../../shared/workflow';
import { call } from '../api/studio';

export const inMode = (workflow: Workflow, mode: Mode): Workflow => ({
  ...workflow,
  studio: withDefaults(StudioFile, { ...workflow.studio, mode }),
});

export interface ValueChange {
  sample: string;
  field: string;
  /** The words are the same, and `before` and `after` are the HTML of the first blocks that differ. */
  isOfFormatting: boolean;
  before: string;
  after: string;
}

interface Value {
  words: string;
  /** Of rich text, the HTML of each paragraph or other block. */
  blocks: string[];
}

const NO_VALUE: Value = { words: '', blocks: [] };
const CONTEXT = 30;
const SHOWN_LETTERS = 140;
const SHOWN_BLOCKS = 2;

function valueOf({ value, text }: FilledField): Value {
  const markup = typeof value === 'object' && 'markup' in value ? value.markup.replace(/\s*\n\s*/g, '') : '';
  const { body } = new DOMParser().parseFromString(markup, 'text/html');
  return { words: markup ? text.replace(/\s+/g, ' ') : text, blocks: [...body.children].map((one) => one.outerHTML) };
}

async function valuesOf(workflow: Workflow, sourceId: string): Promise<Map<string, Value>> {
  try {
    const { preview } = await call('sources.evaluate', { workflow, sourceId });
    const nameOf = (field: FilledField): string =>
      (resolveTargets(workflow.destination, field).map(labelOfTarget)[0] ?? field.label) +
      (field.index ? ` (block ${field.index + 1})` : '');
    return new Map(preview.fields.map((field) => [nameOf(field), valueOf(field)]));
  } catch (thrown) {
    return new Map([['The whole sample', { words: messageOf(thrown), blocks: [] }]]);
  }
}

/** Null when the two are the same. */
function firstDifference(a: ArrayLike<string>, b: ArrayLike<string>): number | null {
  for (let at = 0; at < Math.max(a.length, b.length); at++) if (a[at] !== b[at]) return at;
  return null;
}

function differenceOf(before: Value, after: Value): Omit<ValueChange, 'sample' | 'field'> | null {
  const letter = firstDifference(before.words, after.words);
  if (letter !== null) {
    const start =
      letter > CONTEXT ? Math.max(letter - 2 * CONTEXT, before.words.lastIndexOf(' ', letter - CONTEXT) + 1) : 0;
    const end = start + SHOWN_LETTERS;
    const excerpt = ({ words }: Value): string =>
      `${start > 0 ? '…' : ''}${words.slice(start, end)}${words.length > end ? '…' : ''}`;
    return { isOfFormatting: false, before: excerpt(before), after: excerpt(after) };
  }
  const block = firstDifference(before.blocks, after.blocks);
  if (block === null) return null;
  const excerpt = ({ blocks }: Value): string => blocks.slice(block, block + SHOWN_BLOCKS).join('');
  return { isOfFormatting: true, before: excerpt(before), after: excerpt(after) };
}

/** Each value that the other mode would give differently, from just before the first difference. */
export async function modeChanges(workflow: Workflow, mode: Mode, { id, name }: SourceHandle): Promise<ValueChange[]> {
  const [now, then] = await Promise.all([valuesOf(workflow, id), valuesOf(inMode(workflow, mode), id)]);
  return [...new Set([...now.keys(), ...then.keys()])].flatMap((field) => {
    const difference = differenceOf(now.get(field) ?? NO_VALUE, then.get(field) ?? NO_VALUE);
    return difference ? { sample: name, field, ...difference } : [];
  });
}
