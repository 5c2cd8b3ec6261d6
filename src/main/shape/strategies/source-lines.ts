import type { Block } from '../../../shared/content';
import { textOfBlock } from '../../content/to-text';
import { blocksOfElements } from '../../extract/element-blocks';
import type { ParsedMarkdown, ParsedWeb, ParsedWord } from '../../extract/parsed-source';
import type { Line } from './line';
import { pdfLines } from './pdf-lines';
import { paragraph, type Search } from './strategy';

function markdownLines(markdown: string): Line[] {
  return markdown.split('\n').map((text, index, lines) => {
    const headingLevel = /^#+(?= )/.exec(text)?.[0].length;
    return { text, size: 0, followsGap: !lines[index - 1]?.trim(), elementIds: [], isMarkup: true, headingLevel };
  });
}

/** Each element is a paragraph of its own, except that the items of a list follow on without a gap. */
export function elementLines({ elements, type }: ParsedMarkdown | ParsedWeb | ParsedWord): Line[] {
  const blocks = blocksOfElements(elements, type);
  return blocks.flatMap((whole, index) => {
    const { kind, elementIds } = whole;
    const texts = textOfBlock(whole).split('\n');
    const continuesList = kind === 'listItem' && blocks[index - 1]?.kind === kind;
    return texts.map((text, at): Line => {
      const start: Block = texts.length > 1 && 'runs' in whole ? { ...whole, runs: [{ text }] } : whole;
      const block = at === 0 && (texts.length === 1 || 'runs' in whole) ? start : paragraph(text, elementIds);
      return {
        text,
        size: elements[index]?.fontSize ?? 0,
        followsGap: at === 0 && kind !== 'listItem',
        elementIds,
        isMarkup: type === 'markdown' && !elements[index]?.body,
        headingLevel: kind === 'heading' ? whole.level : undefined,
        block: at > 0 || continuesList ? { ...block, joinedBy: '\n' } : block,
      };
    });
  });
}

export function linesToSearch(search: Search): Line[] {
  const { parsed } = search;
  if (parsed.type === 'pdf') return pdfLines(parsed, search);
  return parsed.type === 'markdown' ? markdownLines(parsed.text) : elementLines(parsed);
}
