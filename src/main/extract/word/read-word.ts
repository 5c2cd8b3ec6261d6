import type { Element } from '@xmldom/xmldom';
import { warning, type Problem } from '../../../shared/problem';
import type { ParsedWord, ParseOptions } from '../parsed-source';
import type { SourceInput } from '../source-input';
import { unreadable } from '../unreadable';
import type { TargetOf } from './links';
import { WordNumbering } from './numbering';
import { readParagraphs, type WordContext } from './paragraphs';
import { structuredElements } from './structure';
import { WordStyles } from './styles';
import { elementsOfParagraphs } from './updoc-elements';
import { WordPackage, type Part } from './word-package';
import { byAttribute, childAt, childrenOf } from './xml';

/** Content whose text is kept outside the document's paragraphs, by the element that stands for it. */
const UNREAD_CONTENT = { altChunk: 'an inserted file', relIds: 'a SmartArt diagram', chart: 'a chart' };

function unreadContent(body: Element, name: string): Problem[] {
  return Object.entries(UNREAD_CONTENT)
    .filter(([tag]) => body.getElementsByTagNameNS('*', tag).length > 0)
    .map(([, what]) => warning('content-not-read', `${name} holds ${what}, whose text is not read.`, { file: name }));
}

function targetFinder(wordPackage: WordPackage, parts: (Part | undefined)[]): TargetOf {
  const targetsIn = ({ path }: Part): Map<string | undefined, string> =>
    new Map(wordPackage.relationshipsOf(path).map(({ id, target }) => [id, target]));
  const byDocument = new Map(
    parts.flatMap((part) => (part ? [[part.root?.ownerDocument, targetsIn(part)] as const] : [])),
  );
  return (from, id) => byDocument.get(from.ownerDocument)?.get(id);
}

export function readWord(input: SourceInput, { mode }: ParseOptions): ParsedWord {
  const wordPackage = new WordPackage(input);
  const main = wordPackage.related('', 'officeDocument') ?? wordPackage.part('word/document.xml');
  const body = childAt(main?.root, 'body');
  if (!main || !body)
    throw unreadable('wrong-source-type', input.name, 'it is a ZIP archive with no Word document in it');

  const partOf = (type: string): Part | undefined =>
    wordPackage.related(main.path, type) ?? wordPackage.part(`word/${type}.xml`);
  const [footnotes, endnotes] = [partOf('footnotes'), partOf('endnotes')];
  const styles = new WordStyles(partOf('styles')?.root);
  const context: WordContext = {
    styles,
    targetOf: targetFinder(wordPackage, [main, footnotes, endnotes]),
    numbering: new WordNumbering(partOf('numbering')?.root, styles, mode),
    notes: {
      footnote: byAttribute(childrenOf(footnotes?.root), 'id'),
      endnote: byAttribute(childrenOf(endnotes?.root), 'id'),
    },
  };
  const paragraphs = readParagraphs(body, context);
  const elements = mode === 'updoc' ? elementsOfParagraphs(paragraphs) : structuredElements(paragraphs, context);
  const problems = unreadContent(body, input.name);
  return { type: 'doc', mode, totalPages: 1, problems, elements, xml: main.xml };
}
