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
  before: string;
  after: string;
}

const CONTEXT = 30;
const SHOWN = 140;

const spelling = ({ value, text }: FilledField): string =>
  typeof value === 'object' && 'markup' in value ? value.markup.replace(/\s*\n\s*/g, '') : text;

async function valuesOf(workflow: Workflow, sourceId: string): Promise<Map<string, string>> {
  try {
    const { preview } = await call('sources.evaluate', { workflow, sourceId });
    const nameOf = (field: FilledField): string =>
      (resolveTargets(workflow.destination, field).map(labelOfTarget)[0] ?? field.label) +
      (field.index ? ` (block ${field.index + 1})` : '');
    return new Map(preview.fields.map((field) => [nameOf(field), spelling(field)]));
  } catch (thrown) {
    return new Map([['The whole sample', messageOf(thrown)]]);
  }
}

/** Each value that the other mode would give differently, from just before the first difference. */
export async function modeChanges(workflow: Workflow, mode: Mode, { id, name }: SourceHandle): Promise<ValueChange[]> {
  const [now, then] = await Promise.all([valuesOf(workflow, id), valuesOf(inMode(workflow, mode), id)]);
  return [...new Set([...now.keys(), ...then.keys()])].flatMap((field) => {
    const [before, after] = [now.get(field) ?? '', then.get(field) ?? ''];
    if (before === after) return [];
    let same = 0;
    while (before[same] === after[same]) same++;
    const start = Math.max(0, same - CONTEXT);
    const excerpt = (text: string): string =>
      `${start > 0 ? '…' : ''}${text.slice(start, start + SHOWN)}${text.length > start + SHOWN ? '…' : ''}`;
    return { sample: name, field, before: excerpt(before), after: excerpt(after) };
  });
}
