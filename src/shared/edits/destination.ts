import {
  containersOf,
  type BlockProperty,
  type DestinationBlock,
  type DestinationFile,
} from '../files/destination-file';
import { aliasFor } from '../new-workflow';
import { Failure } from '../problem';
import { sameText } from '../slug';
import { resolveTargets, targetsOf, type Target } from '../targets';
import type { Workflow } from '../workflow';
import { freeName } from './lists';
import { idOfTarget } from './mappings';

const propertiesOf = (destination: DestinationFile, block?: DestinationBlock): BlockProperty[] =>
  block ? (block.properties ??= []) : destination.fields;

const blockOf = (destination: DestinationFile, key?: string): DestinationBlock | undefined =>
  containersOf(destination)
    .flatMap(({ blocks }) => blocks)
    .find((block) => block.key === key);

function freeAlias(label: string, taken: { alias: string }[]): string {
  return aliasFor(
    freeName(aliasFor(label).replace(/(?=[A-Z])/g, ' '), (name) =>
      taken.some(({ alias }) => sameText(alias, aliasFor(name))),
    ),
  );
}

export const fillersOf = (type: string): string[] => [type === 'mediaPicker' ? 'importFact' : 'sourceContent'];

/** A field defined by hand, on the page or in a block. Gives its target id. */
export function addField({ destination }: Workflow, label: string, type: string, blockKey?: string): string {
  const block = blockOf(destination, blockKey);
  const siblings = propertiesOf(destination, block);
  const property = {
    key: crypto.randomUUID(),
    alias: freeAlias(label, siblings),
    label,
    type,
    fillableBy: fillersOf(type),
  };
  siblings.push(block ? property : { ...property, ...{ tab: 'Content', mandatory: false, acceptsFormats: ['text'] } });
  return idOfTarget({ property, block });
}

/** A block defined by hand, with a heading and a text, in the page's block list. Gives its key. */
export function addBlock(draft: Workflow, label: string): string {
  const lists = (draft.destination.blockLists ??= []);
  if (lists.length === 0)
    lists.push({ key: crypto.randomUUID(), alias: 'blocks', label: 'Blocks', tab: 'Content', blocks: [] });
  const key = crypto.randomUUID();
  lists[0]?.blocks.push({ key, contentTypeAlias: aliasFor(label), label, properties: [] });
  addField(draft, 'Heading', 'text', key);
  addField(draft, 'Text', 'richText', key);
  return key;
}

export const targetById = ({ destination }: Workflow, id: string): Target | undefined =>
  targetsOf(destination).find((target) => idOfTarget(target) === id);

/** The settings that name a field of the page now name `alias`, or none. */
export function redirectSettings({ studio }: Workflow, { property, block }: Target, alias: string | null): void {
  for (const setting of ['nameField', 'keyField'] as const)
    if (studio && !block && sameText(studio[setting], property.alias)) studio[setting] = alias;
}

/** The mappings and settings that name the field follow it. */
export function setAlias(draft: Workflow, id: string, alias: string): void {
  const target = targetById(draft, id);
  if (!target) return;
  if (!/^[a-z]\w*$/i.test(alias))
    throw new Failure('alias-invalid', 'An alias starts with a letter, and holds only letters, digits and _.');
  if (
    propertiesOf(draft.destination, target.block).some(
      (other) => other !== target.property && sameText(other.alias, alias),
    )
  ) {
    throw new Failure('alias-taken', `Another field has the alias ${alias}.`);
  }
  for (const wanted of draft.map.mappings.flatMap(({ destinations }) => destinations)) {
    if (resolveTargets(draft.destination, wanted).some((one) => idOfTarget(one) === id)) wanted.target = alias;
  }
  redirectSettings(draft, target, alias);
  target.property.alias = alias;
}

/** Removes fields, with the mappings and settings that name them. */
export function removeFields(draft: Workflow, ids: string[]): void {
  const { destination, map } = draft;
  for (const mapping of map.mappings) {
    mapping.destinations = mapping.destinations.filter(
      (wanted) => !resolveTargets(destination, wanted).some((one) => ids.includes(idOfTarget(one))),
    );
  }
  map.mappings = map.mappings.filter(({ destinations }) => destinations.length > 0);
  for (const target of ids.flatMap((id) => targetById(draft, id) ?? [])) {
    const siblings = propertiesOf(destination, target.block);
    siblings.splice(siblings.indexOf(target.property), 1);
    redirectSettings(draft, target, null);
  }
}

export function removeBlock(draft: Workflow, key: string): void {
  removeFields(
    draft,
    targetsOf(draft.destination)
      .filter(({ block }) => block?.key === key)
      .map(idOfTarget),
  );
  for (const container of containersOf(draft.destination))
    container.blocks = container.blocks.filter((block) => block.key !== key);
}
