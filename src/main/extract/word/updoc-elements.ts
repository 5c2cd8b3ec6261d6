import { textOfRuns } from '../../../shared/content';
import type { SourceElement } from '../../../shared/element';
import { flowElement, headingFont } from '../flow-element';
import type { WordParagraph } from './paragraphs';

const BOLD_SHARE = 0.8;

const tidy = (text: string): string =>
  text
    .replace(/[ \t]*\n\s*/g, '\n')
    .replace(/[ \t]+/g, ' ')
    .trim();

function isMostlyBold({ runs }: WordParagraph): boolean {
  const lengthOf = (some: typeof runs): number => textOfRuns(some).replace(/\s/g, '').length;
  return lengthOf(runs.filter((run) => run.bold)) >= BOLD_SHARE * lengthOf(runs);
}

/** The marks that UpDoc's rules know a list item by. */
function markOf({ list }: WordParagraph): string {
  if (!list) return '';
  return list.number === undefined ? '• ' : `${list.number}. `;
}

/** Flat, as UpDoc's elements are: one a paragraph, with headings as in Markdown. */
export function elementsOfParagraphs(paragraphs: WordParagraph[]): SourceElement[] {
  return paragraphs
    .filter(({ runs }) => textOfRuns(runs).trim() !== '')
    .map((paragraph, index) => {
      const { runs, headingLevel, styleName } = paragraph;
      const [id, text, named] = [`doc-${index}`, tidy(textOfRuns(runs)), styleName ? { styleName } : {}];
      if (headingLevel) return flowElement(id, text.replaceAll('\n', ' '), { ...named, ...headingFont(headingLevel) });
      return flowElement(id, markOf(paragraph) + text, { ...named, ...(isMostlyBold(paragraph) && { isBold: true }) });
    });
}
