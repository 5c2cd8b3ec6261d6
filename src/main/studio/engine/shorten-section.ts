import type { Remainder } from '../../../shared/api/evaluation-parts';
import { elementIdsOf, type Block } from '../../../shared/content';
import type { Section } from '../../../shared/section';

function shortened(blocks: Block[], most: number): Block[] {
  if (blocks.length <= most) return blocks;
  const rest = blocks.slice(most);
  const remainder: Remainder = {
    ...(rest.find(({ kind }) => kind === 'image') ?? { kind: 'paragraph', runs: [] }),
    elementIds: elementIdsOf(rest),
    standsFor: rest.length,
  };
  return [...blocks.slice(0, most), remainder];
}

/** Each long part keeps its first blocks, and then a `Remainder`. */
export const shortenSection = (section: Section, most: number): Section => ({
  ...section,
  content: shortened(section.content, most),
  description: shortened(section.description, most),
  summary: shortened(section.summary, most),
});
