import { containersOf } from '../../shared/files/destination-file';
import type { FilledField } from '../../shared/page-preview';
import { sameText } from '../../shared/slug';
import { containerIn, placedBlocks, type BlockData } from '../umbraco/block-value';
import type { ContentType, SiteProperty } from '../umbraco/content-types';
import { sameGuid } from '../umbraco/guid';
import { matchBlock } from '../umbraco/match-block';
import type { Target } from './target';

/** A block of the blueprint as the site has it now. */
export interface FoundBlock {
  container: string;
  key: string;
  label: string;
  element: ContentType;
}

type Location = { label: string } & ({ property: SiteProperty; block?: FoundBlock } | { reason: string });

const propertyOf = ({ properties }: ContentType, target: string): SiteProperty | undefined =>
  properties.find(({ alias }) => sameText(alias, target));

const textOf = ({ values }: BlockData, property: string): unknown =>
  values.find(({ alias }) => alias === property)?.value;

/** Blocks are sought in the blueprint, where no mapping can have overwritten the text that identifies them. */
export async function locateBlock(
  target: Target,
  { container, blockKey }: Pick<FilledField, 'container' | 'blockKey'>,
): Promise<FoundBlock | null> {
  const home = containersOf(target.workflow.destination).find(({ alias }) => alias === container);
  const wanted = home?.blocks.find(({ key }) => sameGuid(key, blockKey));
  if (!home || !wanted) return null;
  const found = matchBlock(wanted, home.blocks, placedBlocks(containerIn(target.scaffold, home.alias)), textOf);
  if (!found) return null;
  const element = await target.types(found.contentTypeKey);
  return { container: home.alias, key: found.key, label: wanted.label || element.name, element };
}

export async function locateField(target: Target, field: FilledField): Promise<Location> {
  const { label } = field;
  if (!field.blockKey) {
    const property = propertyOf(target.documentType, field.target);
    return property ? { label, property } : { label, reason: 'is not a field of the page on this site' };
  }
  const block = await locateBlock(target, field);
  if (!block) return { label, reason: 'has no place, because the blueprint no longer has its block' };
  const property = propertyOf(block.element, field.target);
  return property
    ? { label, property, block }
    : { label: `${block.label} › ${label}`, reason: 'is not a field of that block on this site' };
}
