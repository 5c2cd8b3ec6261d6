import { textOfRuns, type Block, type BlockBody } from '../../shared/content';

export function textOfBlock(block: BlockBody): string {
  if (block.kind === 'image') return '';
  if (block.kind !== 'table') return textOfRuns(block.runs);
  return block.rows.map((row) => row.map((cell) => textOfRuns(cell.runs)).join('\t')).join('\n');
}

/** Plain text: a blank line between blocks, a line for each list item or table row, and no marks. */
export function toText(blocks: readonly Block[]): string {
  const spoken = blocks.filter((block) => textOfBlock(block) !== '');
  return spoken
    .map((block, at) => {
      const continuesList = block.kind === 'listItem' && spoken[at - 1]?.kind === 'listItem';
      return (at === 0 ? '' : (block.joinedBy ?? (continuesList ? '\n' : '\n\n'))) + textOfBlock(block);
    })
    .join('');
}
