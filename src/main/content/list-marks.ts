import type { Block } from '../../shared/content';
import { markOf } from '../../shared/numerals';

/** Counted in letters or Roman numerals, by which other text may refer to it. */
export const isLettered = (block: Block): boolean => block.kind === 'listItem' && block.numbering !== undefined;

/** For output that cannot count: the item's number becomes the start of its text. */
export function withNumberWritten(block: Block): Block {
  if (block.kind !== 'listItem' || block.number === undefined) return block;
  return { ...block, number: undefined, numbering: undefined, runs: [{ text: `${markOf(block)} ` }, ...block.runs] };
}

export const withLettersWritten = (blocks: readonly Block[]): Block[] =>
  blocks.map((block) => (isLettered(block) ? withNumberWritten(block) : block));
