import {
  BlockContainer,
  BlockProperty,
  containersOf,
  DestinationBlock,
  DestinationField,
  type DestinationFile,
} from '../../shared/files/destination-file';
import { isObject, withDefaults } from '../../shared/files/normalise';
import type { Lesson } from '../../shared/files/studio-file';
import { subjectOf } from '../../shared/lessons';
import { Failure } from '../../shared/problem';
import { sameText } from '../../shared/slug';
import { targetsOf } from '../../shared/targets';
import type { Workflow } from '../../shared/workflow';

import { unique } from './words';
import { taughtId } from './write-rules';

/** What the fields should hold for one sample. A list of objects is a repeated block. */
export interface Example {
  sample: string;
  values: Record<string, unknown>;
}

/** "pageTitle" as "Page title". */
function labelFor(alias: string): string {
  const words = alias
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .replace(/[_-]+/g, ' ')
    .toLowerCase();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** Also takes a value as `preview` prints it. */
function textOf(value: unknown, target: string): string {
  if (Array.isArray(value)) return value.map((item) => textOf(item, target)).join('\n');
  if (!isObject(value)) return String(value ?? '');
  const text = value.markup ?? value.date;
  if (typeof text !== 'string')
    throw new Failure('example-invalid', `The value of “${target}” must be text, a number, or a list of them.`);
  return text;
}

const isRepeated = (value: unknown): value is Record<string, unknown>[] =>
  Array.isArray(value) && value.length > 0 && value.every((item) => isObject(item) && !('markup' in item));

const newField = (alias: string, owner = ''): { key: string; alias: string; label: string } => ({
  key: taughtId(`field/${owner}/${alias}`),
  alias,
  label: labelFor(alias),
});

/** The block that a name means, by its own name or its container's. It is added, with any properties that it lacks. */
function blockFor(destination: DestinationFile, name: string, aliases: string[]): DestinationBlock {
  const fit = ({ properties }: DestinationBlock): number =>
    aliases.filter((alias) => properties?.some((one) => sameText(one.alias, alias))).length;
  const containers = containersOf(destination);
  const holder = containers.find(({ alias }) => sameText(alias, name));
  const all = containers.flatMap(({ blocks }) => blocks);
  const named = all.filter(({ contentTypeAlias, label, key }) =>
    [contentTypeAlias, label, key].some((one) => sameText(one, name)),
  );
  const candidates =
    holder?.blocks ??
    (named.length > 0
      ? named
      : all
          .filter((block) => fit(block) === aliases.length && aliases.length > 1)
          .filter((_, __, { length }) => length === 1));
  let [block] = candidates.toSorted((a, b) => fit(b) - fit(a));
  if (!block) {
    block = withDefaults(DestinationBlock, {
      key: taughtId(`block/${name}`),
      contentTypeAlias: name,
      label: labelFor(name),
    });
    if (holder) holder.blocks.push(block);
    else (destination.blockLists ??= []).push({ ...withDefaults(BlockContainer, newField(name)), blocks: [block] });
  }
  const properties = (block.properties ??= []);
  const lacking = aliases.filter((alias) => !properties.some((one) => sameText(one.alias, alias)));
  properties.push(...lacking.map((alias) => withDefaults(BlockProperty, newField(alias, name))));
  return block;
}

/** A field of the page, `block.property`, or a property that just one block has. Anything else becomes a new field. */
function addressFor(destination: DestinationFile, name: string): Pick<Lesson, 'target' | 'blockKey'> {
  const matching = targetsOf(destination).filter(({ property, block, container }) =>
    [
      property.alias,
      ...[container, block?.contentTypeAlias, block?.key].map((owner) => `${owner}.${property.alias}`),
    ].some((one) => sameText(one, name)),
  );
  const found =
    matching.find(({ block }) => !block) ?? (matching.length === 1 || name.includes('.') ? matching[0] : undefined);
  if (found) return { target: found.property.alias, ...(found.block && { blockKey: found.block.key }) };
  if (name === '' || name.includes('.'))
    throw new Failure('example-invalid', `“${name}” is not a field of the destination, and cannot name a new one.`);
  destination.fields.push(withDefaults(DestinationField, newField(name)));
  return { target: name };
}

/** Puts lessons in place of those that the same samples had for the same fields. */
export function withLessons(workflow: Workflow, lessons: Lesson[]): Workflow {
  const replaced = new Set(lessons.map((lesson) => `${lesson.sample}/${subjectOf(lesson)}`));
  const kept = (workflow.studio?.lessons ?? []).filter(
    (lesson) => !replaced.has(`${lesson.sample}/${subjectOf(lesson)}`),
  );
  return { ...workflow, studio: workflow.studio && { ...workflow.studio, lessons: [...kept, ...lessons] } };
}

/** The examples as lessons, and a destination that has a text field for each target that it lacked. */
export function lessonsOf(
  original: DestinationFile,
  examples: Example[],
): { destination: DestinationFile; lessons: Lesson[] } {
  const destination = structuredClone(original);
  const lessons = examples.flatMap(({ sample, values }) =>
    Object.entries(values).flatMap(([name, value]): Lesson[] => {
      if (Array.isArray(value) && value.length === 0) return [];
      if (!isRepeated(value)) return [{ sample, ...addressFor(destination, name), text: textOf(value, name) }];
      const { key: blockKey } = blockFor(destination, name, unique(value.flatMap(Object.keys)));
      return value.flatMap((copy, item) =>
        Object.entries(copy).map(([target, own]) => ({
          sample,
          target,
          blockKey,
          text: textOf(own, target),
          repeat: true,
          item,
        })),
      );
    }),
  );
  return { destination, lessons };
}
