import { addMapping, fieldsForParts } from '../../shared/edits/mappings';
import type { DestinationBlock } from '../../shared/files/destination-file';
import { SOURCE_FILE } from '../../shared/mapping-source';
import { Failure } from '../../shared/problem';
import { labelOfTarget, type Target } from '../../shared/targets';
import type { Workflow } from '../../shared/workflow';
import type { Offer, OfferedPart } from './offers';

/** An offer, or just one part of it. */
export interface Picked {
  offer: Offer;
  part?: OfferedPart;
}

/** The part that someone who drops a whole section on this field most likely means. */
export function partFor({ kind, parts }: Offer, { property }: Target): OfferedPart | undefined {
  const name = `${property.alias} ${property.label ?? ''}`;
  const named = (part: string): OfferedPart | undefined => parts.find((one) => one.part === part);
  if (property.type === 'mediaPicker') return parts.find(({ picture }) => picture) ?? parts[0];
  const likely = [
    /title|heading|name/i.test(name) && 'title',
    /summary/i.test(name) && 'summary',
    /description/i.test(name) && 'description',
    kind === 'group' && property.type === 'richText' && 'all',
    'content',
  ];
  return likely.map((part) => part && named(part)).find((part) => typeof part === 'object') ?? parts[0];
}

export const suitsField = ({ source, picture }: OfferedPart, { property }: Target): boolean =>
  property.type !== 'mediaPicker' || source === SOURCE_FILE || picture !== undefined;

const isRepeated = ({ map }: Workflow, block?: DestinationBlock): boolean =>
  map.mappings.some(({ destinations }) =>
    destinations.some(({ repeat, blockKey }) => repeat && blockKey === block?.key),
  );

export function placeInField(draft: Workflow, { offer, part }: Picked, target: Target): void {
  const repeats = offer.kind === 'group' && target.block !== undefined && isRepeated(draft, target.block);
  // In a repeated block each copy holds one section, so the group is taken part by part.
  const chosen = part ?? partFor(repeats ? { ...offer, kind: 'section' } : offer, target);
  if (!chosen || !suitsField(chosen, target)) {
    throw new Failure(
      'not-media',
      `${labelOfTarget(target)} takes a picture or the source file, and “${offer.label}” has no picture.`,
    );
  }
  addMapping(draft, chosen, target, repeats);
}

/** Shares the parts out among the block's fields. A group makes one block for each of its sections. */
export function placeInBlock(
  draft: Workflow,
  { offer, part }: Picked,
  block: DestinationBlock,
  container: string,
): void {
  const fields = fieldsForParts(block);
  const pairs = (part ? [part] : offer.parts.filter((one) => one.part !== 'all')).flatMap((one) => {
    const forText = one.text !== '' || !fields.picture ? fields[one.part === 'all' ? 'content' : one.part] : undefined;
    return (block.properties ?? [])
      .filter(({ alias }) => alias === forText || (one.picture && alias === fields.picture))
      .map((property) => ({ one, property }));
  });
  if (pairs.length === 0)
    throw new Failure('no-field-fits', `No field of ${block.label} suits “${offer.label}”: choose one of its fields.`);
  for (const { one, property } of pairs) addMapping(draft, one, { property, block, container }, offer.kind === 'group');
}
