import type { DestinationBlock } from '../../shared/files/destination-file';
import { sameGuid } from './guid';

export interface Candidate {
  key: string;
  contentTypeKey?: string | null;
}

/**
 * Finds a block of destination.json among the blocks that its container holds now, in layout order.
 * `siblings` are the blocks that destination.json lists for that container.
 */
export function matchBlock<T extends Candidate>(
  wanted: DestinationBlock,
  siblings: DestinationBlock[],
  candidates: T[],
  textOf: (candidate: T, property: string) => unknown,
): T | undefined {
  const sameKey = candidates.find(({ key }) => sameGuid(key, wanted.key));
  if (sameKey) return sameKey;

  const { contentTypeKey, identifyBy } = wanted;
  const isIdentified = (candidate: T): boolean => {
    if (!identifyBy?.value) return false;
    const text = textOf(candidate, identifyBy.property);
    return typeof text === 'string' && text.toLowerCase().includes(identifyBy.value.toLowerCase());
  };
  if (!contentTypeKey) return candidates.find(isIdentified);

  // Blocks that kept their keys are spoken for, so the rest are matched among themselves.
  const withoutMatchIn = <Block extends Candidate>(blocks: Block[], others: Candidate[]): Block[] =>
    blocks.filter(
      (block) => sameGuid(block.contentTypeKey, contentTypeKey) && !others.some(({ key }) => sameGuid(key, block.key)),
    );
  const [before, now] = [withoutMatchIn(siblings, candidates), withoutMatchIn(candidates, siblings)];
  if (before.length === now.length) return now[before.indexOf(wanted)];
  // Once a block has been added or removed, a position may belong to a neighbour.
  return now.find(isIdentified) ?? (before.length === 1 ? now[0] : undefined);
}
