import { textOfRuns, type Block, type BlockBody } from '../../shared/content';

export function textOfBlock(block: BlockBody): string {
  if (block.kind === 'image') return '';
  if (block.kind !== 'table') return textOfRuns(block.runs);
  return block.rows.map((row) => row.map((cell) => textOfRuns(cell.runs)).join('\t')).join('\n');
}

/** Plain text: a blank line between blocks, a line for each list item or table row, and no marks. */
export function toText(blocks: readonly Block[]): string {
  let text = '';
  let previous: Block | undefined;
  for (const block of blocks) {
    const own = textOfBlock(block);
    if (own === '') continue;
    if (previous) text += block.joinedBy ?? (block.kind === 'listItem' && previous.kind === 'listItem' ? '\n' : '\n\n');
    text += own;
    previous = block;
  }
  return text;
}
