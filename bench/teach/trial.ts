import { parseSource } from '../../src/main/extract/parse-source';
import { parseDate } from '../../src/main/map/parse-date';
import { parseNumber } from '../../src/main/map/parse-number';
import { evaluateParsed } from '../../src/main/studio/evaluate';
import { teachWorkflow, type ReadSample } from '../../src/main/studio/teach-workflow';
import { lessonsOf, withLessons } from '../../src/main/teach/examples';
import { newWorkflow } from '../../src/shared/new-workflow';
import type { FilledField } from '../../src/shared/page-preview';
import type { Workflow } from '../../src/shared/workflow';
import { Dice } from './dice';
import type { DocumentFamily, Values } from './outline';
import { EXTENSIONS, render } from './render';

export type Made = ReadSample & { values: Values };

export interface Miss {
  target: string;
  wanted: unknown;
  got: unknown;
}

export async function makeDocument(family: DocumentFamily, seed: number): Promise<Made> {
  const dice = new Dice(seed);
  const outline = family.outline(dice, 0.92 + dice.next() * 0.16);
  const input = { name: `${seed}.${EXTENSIONS[family.type]}`, bytes: await render(family.type, outline, dice) };
  return { name: input.name, parsed: await parseSource(input, { mode: 'studio' }), values: outline.values };
}

/** The first `answered` samples come with their values, and the others without. */
export async function teachFrom(family: DocumentFamily, samples: Made[], answered: number): Promise<Workflow> {
  const empty = newWorkflow({ name: family.name, sourceType: family.type });
  const { destination, lessons } = lessonsOf(
    empty.destination,
    samples.slice(0, answered).map(({ name, values }) => ({ sample: name, values })),
  );
  return (await teachWorkflow(withLessons({ ...empty, destination }, lessons), samples)).value;
}

/** Equal but for whitespace. A number or a date must be the whole of the text, in any spelling. */
function isRight(wanted: string | number, got = ''): boolean {
  if (typeof wanted === 'number') return /^[\d.,]+$/.test(got) && parseNumber(got, 'en-GB')?.number === wanted;
  if (/^\d{4}-\d\d-\d\d$/.test(wanted)) return got.split(' ').length === 3 && parseDate(got, null) === wanted;
  return wanted.replace(/\s+/g, ' ') === got.replace(/\s+/g, ' ');
}

/** A repeated block counts as one field, which is right only if every value of every copy is. */
export async function missesIn(workflow: Workflow, { name, parsed, values }: Made): Promise<Miss[]> {
  const { fields, repeats = [] } = (await evaluateParsed(workflow, { name }, parsed)).preview;
  const textOf = (holds: (field: FilledField) => boolean): string | undefined => fields.find(holds)?.text;
  return Object.entries(values).flatMap(([target, wanted]): Miss[] => {
    if (!Array.isArray(wanted)) {
      const got = textOf((field) => field.target === target && !field.blockKey);
      return isRight(wanted, got) ? [] : [{ target, wanted, got }];
    }
    const count = repeats.find(({ container }) => container === target)?.count;
    const cells = wanted.flatMap((copy, index) =>
      Object.entries(copy).map(([alias, value]) => ({
        target,
        wanted: value,
        got: textOf((field) => field.container === target && field.target === alias && field.index === index),
      })),
    );
    return count === wanted.length
      ? cells.filter((cell) => !isRight(cell.wanted, cell.got)).slice(0, 1)
      : [{ target, wanted: wanted.length, got: count }];
  });
}
