import { containerIn, withNested, type PropertyValue } from '../umbraco/block-value';
import { insertPiece, pieceOf, positionOf, removeBlock } from './block-edits';
import { withKeys } from './scaffold';

/** A block of the blueprint, by its key on the site, and how many of it the page has. */
interface Series {
  container: string;
  key: string;
  count: number;
}

/** Page ids are derived from these, so the first copy is the block that a page had before it was repeated. */
export const copyKey = (key: string, index: number): string => (index === 0 ? key : `${key}#${index}`);

/**
 * Replaces each repeated block by its copies, and says how many there are of each block that was copied.
 * A block in the areas of a repeated block is copied with it, once for each copy.
 */
export function repeatBlocks(
  values: PropertyValue[],
  all: Series[],
): { outermost: Series[]; counts: Map<string, number> } {
  const innerKeys = ({ container, key }: Series): string[] => {
    const item = positionOf(containerIn(values, container), key)?.item;
    return withNested(item && [item]).map(({ contentKey }) => contentKey);
  };
  const outermost = all.filter(
    (series) => !all.some((other) => other.key !== series.key && innerKeys(other).includes(series.key)),
  );
  const counts = new Map<string, number>();

  for (const series of outermost) {
    const container = containerIn(values, series.container);
    const position = positionOf(container, series.key);
    if (!container || !position) continue;
    for (const key of innerKeys(series)) counts.set(key, series.count);
    const piece = pieceOf(container, position.item);
    for (let index = 1; index < series.count; index++) {
      insertPiece(
        container,
        withKeys(piece, (key) => copyKey(key, index)),
        position.siblings,
        position.at + index,
      );
    }
    if (series.count === 0) removeBlock(container, series.key);
  }
  return { outermost, counts };
}
