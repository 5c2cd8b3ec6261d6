import {
  BlockContainer,
  BlockProperty,
  containersOf,
  DestinationBlock,
  DestinationField,
  type DestinationFile,
} from '../../shared/files/destination-file';
import { withDefaults } from '../../shared/files/normalise';
import type { Lesson } from '../../shared/files/studio-file';
import { Failure } from '../../shared/problem';
import { sameText } from '../../shared/slug';
import { targetsOf } from '../../shared/targets';
import { capitalised } from '../../shared/wording';
import { taughtId } from './write-rules';

/** "pageTitle" as "Page title". */
function labelFor(alias: string): string {
  const words = alias
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .replace(/[_-]+/g, ' ')
    .toLowerCase();
  return capitalised(words);
}

const newField = (alias: string, owner = ''): { key: string; alias: string; label: string } => ({
  key: taughtId(`field/${owner}/${alias}`),
  alias,
  label: labelFor(alias),
});

/** The block that a name means, by its own name or its container's. It is added, with any properties that it lacks. */
export function blockFor(destination: DestinationFile, name: string, aliases: string[]): DestinationBlock {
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
export function addressFor(destination: DestinationFile, name: string): Pick<Lesson, 'target' | 'blockKey'> {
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
