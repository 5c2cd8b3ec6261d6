import type { Element } from '@xmldom/xmldom';
import { warning, type Problem } from '../../../shared/problem';
import type { ParsedWord, ParseOptions } from '../parsed-source';
import type { SourceInput } from '../source-input';
import { unreadable } from '../unreadable';
import { WordNumbering } from './numbering';
import { readParagraphs } from './paragraphs';
import { structuredElements } from './structure';
import { WordStyles } from './styles';
import { elementsOfParagraphs } from './updoc-elements';
import { WordPackage } from './word-package';
import { byAttribute, childAt, childrenOf } from './xml';

/** Content whose text is kept outside the document's paragraphs, by the element that stands for it. */
const UNREAD_CONTENT = { altChunk: 'an inserted file', relIds: 'a SmartArt diagram', chart: 'a chart' };

function unreadContent(body: Element, name: string): Problem[] {
  return Object.entries(UNREAD_CONTENT)
    .filter(([tag]) => body.getElementsByTagNameNS('*', tag).length > 0)
    .map(([, what]) => warning('content-not-read', `${name} holds ${what}, whose text is not read.`, { file: name }));
}

export function readWord(input: SourceInput, { mode }: ParseOptions): ParsedWord {
  const wordPackage = new WordPackage(input);
  const main = wordPackage.related('', 'officeDocument') ?? wordPackage.part('word/document.xml');
  const body = childAt(main?.root, 'body');
  if (!main || !body)
    throw unreadable('wrong-source-type', input.name, 'it is a ZIP archive with no Word document in it');

  const rootOf = (type: string): Element | undefined =>
    (wordPackage.related(main.path, type) ?? wordPackage.part(`word/${type}.xml`))?.root;
  const styles = new WordStyles(rootOf('styles'));
  const targets = new Map(wordPackage.relationshipsOf(main.path).map(({ id, target }) => [id, target]));
  const paragraphs = readParagraphs(body, {
    styles,
    targets,
    numbering: new WordNumbering(rootOf('numbering'), styles, mode),
    notes: {
      footnote: byAttribute(childrenOf(rootOf('footnotes')), 'id'),
      endnote: byAttribute(childrenOf(rootOf('endnotes')), 'id'),
    },
  });
  const elements = mode === 'updoc' ? elementsOfParagraphs(paragraphs) : structuredElements(paragraphs, targets);
  const problems = unreadContent(body, input.name);
  return { type: 'doc', mode, totalPages: 1, problems, elements, xml: main.xml };
}
