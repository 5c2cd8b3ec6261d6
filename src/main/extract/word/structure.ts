import type { Element } from '@xmldom/xmldom';
import type { BlockBody, Picture } from '../../../shared/content';
import type { SourceElement } from '../../../shared/element';
import { counted } from '../../../shared/numerals';
import { bodySizeOf } from '../../../shared/typography';
import { groupBy } from '../group-by';
import { httpUrl } from '../http-url';
import { structuredElement, tidyRuns, type StyledRun } from '../styled-runs';
import type { WordParagraph } from './paragraphs';
import { ancestorsOf, cellsOf, tableOf } from './tables';
import { attributeOf, childAt } from './xml';

type Targets = Map<string | undefined, string>;

const EMUS_PER_PIXEL = 9525;
const LONGEST_HEADING = 90;
/** A list can only count, so any other label, such as `2.1` or `Day 3:`, is the start of a paragraph. */
const PLAIN_LABEL = /^\p{P}*(?:\d+|[a-z]+)?\p{P}*$/iu;
const KINDS_BY_STYLE = [
  [/^caption$/i, 'caption'],
  [/quot(e|ation)/i, 'quote'],
  [/^(source )?code$|preformatted/i, 'code'],
] as const;

function pictureOf(drawing: Element, targets: Targets): Picture[] {
  const ref = targets.get(
    attributeOf(drawing, 'embed') ?? attributeOf(drawing, 'link') ?? attributeOf(drawing, 'id') ?? '',
  );
  const frame = ancestorsOf(drawing).find(({ localName }) => localName === 'inline' || localName === 'anchor');
  const pixels = (side: string): number =>
    Math.round(Number(attributeOf(childAt(frame, 'extent'), side) ?? 0) / EMUS_PER_PIXEL) || 0;
  const alt = attributeOf(childAt(frame, 'docPr'), 'descr') ?? attributeOf(drawing, 'title') ?? '';
  const url = httpUrl(ref ?? '');
  return ref
    ? [{ ref, ...(url && { url }), alt: alt.replace(/\s+/g, ' ').trim(), width: pixels('cx'), height: pixels('cy') }]
    : [];
}

function textBody({ runs: raw, headingLevel, list, styleName = '' }: WordParagraph): BlockBody[] {
  const runs = tidyRuns(raw);
  if (runs.length === 0) return [];
  const label = list?.label?.trim();
  const [{ look, bold, italic }] = runs as [StyledRun];
  const labelled = label ? [{ look, bold, italic, text: `${label} ` }, ...runs] : runs;
  if (headingLevel) return [{ kind: 'heading', level: Math.min(6, headingLevel), runs: labelled }];
  if (label && !PLAIN_LABEL.test(label)) return [{ kind: 'paragraph', runs: labelled }];
  if (list) return [{ kind: 'listItem', depth: list.depth, ...counted(list.number, list.numbering), runs }];
  return [{ kind: KINDS_BY_STYLE.find(([name]) => name.test(styleName))?.[1] ?? 'paragraph', runs }];
}

/** Many authors make a heading by hand, with a larger size and no style. */
function withHandMadeHeadings(elements: SourceElement[]): SourceElement[] {
  if (elements.some(({ body, styleName }) => body?.kind === 'heading' && !/^title$/i.test(styleName ?? '')))
    return elements;
  const bodySize = bodySizeOf(
    elements.flatMap((element) => Array<SourceElement>(Math.ceil(element.text.length / 40)).fill(element)),
  );
  const standsOut = ({ body, text, fontSize, isBold, styleName }: SourceElement): boolean =>
    body?.kind === 'paragraph' &&
    !/^subtitle$/i.test(styleName ?? '') &&
    text.length <= LONGEST_HEADING &&
    !/[.,;]$/.test(text) &&
    fontSize > bodySize * (isBold ? 1.05 : 1.25);
  const sizes = [
    ...new Set(
      elements.filter((one) => standsOut(one) || one.body?.kind === 'heading').map(({ fontSize }) => fontSize),
    ),
  ].sort((a, b) => b - a);
  return elements.map((element) => {
    const { id, body, ...details } = element;
    if (!standsOut(element) || !body || !('runs' in body)) return element;
    return structuredElement(
      id,
      { kind: 'heading', level: Math.min(6, sizes.indexOf(element.fontSize) + 1), runs: body.runs },
      details,
    );
  });
}

/** Paragraphs, lists, tables and pictures with their own styles. A table that only lays out the page is read through. */
export function structuredElements(paragraphs: WordParagraph[], targets: Targets): SourceElement[] {
  const outermost = (node: Element, name: string): Element | undefined =>
    ancestorsOf(node).findLast(({ localName }) => localName === name);
  const elements: SourceElement[] = [];
  const add = (body: BlockBody, styleName?: string): void =>
    void elements.push(structuredElement(`doc-${elements.length}`, body, styleName ? { styleName } : {}));

  for (const [block, members] of groupBy(paragraphs, ({ node }) => outermost(node, 'tbl') ?? node)) {
    const isData =
      block.localName === 'tbl' &&
      cellsOf(block).some(({ length }) => length > 1) &&
      !members.some(({ headingLevel }) => headingLevel);
    const byCell = groupBy(isData ? members : [], ({ node }) => outermost(node, 'tc'));
    if (isData && members.flatMap(textBody).length > 0)
      add(tableOf(block, (cell) => (byCell.get(cell) ?? []).flatMap(textBody)));
    for (const paragraph of members) {
      for (const body of isData ? [] : textBody(paragraph)) add(body, paragraph.styleName);
      for (const picture of paragraph.drawings.flatMap((drawing) => pictureOf(drawing, targets)))
        add({ kind: 'image', picture });
    }
  }
  return withHandMadeHeadings(elements);
}
