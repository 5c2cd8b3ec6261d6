import { containersOf } from '../../shared/files/destination-file';
import type { FilledField } from '../../shared/page-preview';
import { sameText } from '../../shared/slug';
import { containerIn, placedBlocks, type BlockData } from '../umbraco/block-value';
import type { ContentType, SiteProperty } from '../umbraco/content-types';
import { inCulture } from '../umbraco/culture';
import { sameGuid } from '../umbraco/guid';
import { matchBlock } from '../umbraco/match-block';
import { blockKeyOf } from './derived-ids';
import type { Target } from './target';

/** Where on a page a value goes. */
export interface Slot {
  property: SiteProperty;
  block?: { container: string; key: string; variesByCulture: boolean };
}

export type Location = { label: string } & ({ slot: Slot } | { reason: string });

const propertyOf = ({ properties }: ContentType, target: string): SiteProperty | undefined =>
  properties.find(({ alias }) => sameText(alias, target));

const textOf = ({ values }: BlockData, property: string): unknown =>
  values.find(({ alias }) => alias === property)?.value;

/** Blocks are sought in the blueprint, where no mapping can have overwritten the text that identifies them. */
export async function locateField(target: Target, pageId: string, field: FilledField): Promise<Location> {
  if (!field.blockKey) {
    const property = propertyOf(target.documentType, field.target);
    const label = `"${field.label}"`;
    return property ? { label, slot: { property } } : { label, reason: 'is not a field of the page on this site' };
  }

  const home = containersOf(target.workflow.destination).find(({ alias }) => alias === field.container);
  const wanted = home?.blocks.find(({ key }) => sameGuid(key, field.blockKey));
  const name = wanted?.properties?.find(({ alias }) => sameText(alias, field.target))?.label ?? field.target;
  const label = `"${name}" in the block "${wanted?.label ?? field.blockKey}"`;
  if (field.index)
    return { label, reason: `belongs to copy ${field.index + 1} of the block, and blocks are not copied` };

  const placed = placedBlocks(containerIn(inCulture(target.blueprint.values, target.language), home?.alias ?? ''));
  const found = home && wanted && matchBlock(wanted, home.blocks, placed, textOf);
  if (!home || !found) return { label, reason: 'has no place, because the blueprint no longer has that block' };

  const element = await target.types(found.contentTypeKey);
  const property = propertyOf(element, field.target);
  if (!property) return { label, reason: 'is not a field of that block on this site' };
  const block = { container: home.alias, key: blockKeyOf(pageId, found.key), variesByCulture: element.variesByCulture };
  return { label, slot: { property, block } };
}
