import { elementIdsOf, type Block } from '../../../shared/content';
import type { Mode } from '../../../shared/files/studio-file';
import { hasMarkup } from '../../content/runs';
import { paragraph } from './strategy';

const isPlain = (blocks: Block[]): boolean => !hasMarkup(blocks) && blocks.every(({ kind }) => kind === 'paragraph');

/** `markdown` keeps what structure was found, `text` drops it, and `html` spells it out as tags. */
export async function inOutputFormat(blocks: Block[], format: string, mode: Mode): Promise<Block[]> {
  if (blocks.length === 0 || format === 'markdown' || (format !== 'html' && isPlain(blocks))) return blocks;
  const { renderHtml, renderText } = await import('../../content/render');
  const elementIds = elementIdsOf(blocks);
  // A blank line would end the HTML where it is read as part of some Markdown.
  if (format === 'html')
    return [
      paragraph(
        renderHtml(blocks, mode)
          .trim()
          .replace(/\n(?=\s*\n)/g, '&#10;'),
        elementIds,
        true,
      ),
    ];
  return renderText(blocks, mode)
    .split('\n\n')
    .map((text) => paragraph(text, elementIds));
}
