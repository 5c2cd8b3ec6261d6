import type { Element } from '@xmldom/xmldom';
import type { BlockBody } from '../../../shared/content';
import type { SourceElement } from '../../../shared/element';
import { counted } from '../../../shared/numerals';
import { LEADING_BULLET } from '../../../shared/typography';
import { withoutPrefix } from '../../content/runs';
import { groupBy } from '../group-by';
import { codeRuns, structuredElement, tidyRuns, type StyledRun } from '../styled-runs';
import { withHandMadeHeadings } from './hand-made-headings';
import type { WordContext, WordParagraph } from './paragraphs';
import { pictureOf } from './pictures';
import { cellsOf, tableOf } from './tables';
import { ancestorsOf } from './xml';

/** A list can only count, so any other label, such as `2.1` or `Day 3:`, is the start of a paragraph. */
const PLAIN_LABEL = /^\p{P}*(?:\d+|[a-z]+)?\p{P}*$/iu;
const CODE_STYLE = /^(source )?code( block)?$|preformatted/i;
/** In twentieths of a point. */
const MIN_NESTING_STEP = 170;
const KINDS_BY_STYLE = [
  [/^caption$/i, 'caption'],
  [/quot(e|ation)/i, 'quote'],
] as const;

const isCode = (paragraph: WordParagraph | undefined): boolean =>
  paragraph !== undefined && !paragraph.list && CODE_STYLE.test(paragraph.styleName ?? '');

function textBody(paragraph: WordParagraph): BlockBody[] {
  const { headingLevel, list, styleName = '' } = paragraph;
  const runs = tidyRuns(paragraph.runs);
  const [first] = runs;
  if (!first) return [];
  const label = list?.label?.trim();
  const { look, bold, italic } = first;
  const labelled: StyledRun[] = label ? [{ look, bold, italic, text: `${label} ` }, ...runs] : runs;
  if (headingLevel) return [{ kind: 'heading', level: Math.min(6, headingLevel), runs: labelled }];
  if (label && !PLAIN_LABEL.test(label)) return [{ kind: 'paragraph', runs: labelled }];
  if (list) return [{ kind: 'listItem', depth: list.depth, ...counted(list.number, list.numbering), runs }];
  if (isCode(paragraph)) return [{ kind: 'code', runs: codeRuns(paragraph.runs) }];
  const afterBullet = withoutPrefix(runs, LEADING_BULLET);
  if (LEADING_BULLET.test(first.text) && afterBullet.length > 0)
    return [{ kind: 'listItem', depth: 0, runs: afterBullet }];
  return [{ kind: KINDS_BY_STYLE.find(([name]) => name.test(styleName))?.[1] ?? 'paragraph', runs }];
}

/** Each line of a listing is a paragraph of its own. */
function withListingsJoined(paragraphs: WordParagraph[]): WordParagraph[] {
  const joined: WordParagraph[] = [];
  for (const paragraph of paragraphs) {
    const open = joined.at(-1);
    if (open && isCode(open) && isCode(paragraph) && open.node.parentNode === paragraph.node.parentNode) {
      open.runs.push({ text: '\n' }, ...paragraph.runs);
      open.drawings.push(...paragraph.drawings);
    } else {
      joined.push({ ...paragraph, runs: [...paragraph.runs], drawings: [...paragraph.drawings] });
    }
  }
  return joined;
}

/** A list within an item is often a list of its own, as with the style List Bullet 2, and only its indent nests it. */
function withListsNested(paragraphs: WordParagraph[]): WordParagraph[] {
  let open: number[] = [];
  return paragraphs.map((paragraph) => {
    const { list, headingLevel } = paragraph;
    if (!list || headingLevel) open = [];
    if (list?.indent === undefined || headingLevel) return paragraph;
    const { indent } = list;
    open = [...open.filter((outer) => outer < indent - MIN_NESTING_STEP), indent];
    return { ...paragraph, list: { ...list, depth: Math.max(list.depth, open.length - 1) } };
  });
}

const outermost = (node: Element, name: string): Element | undefined =>
  ancestorsOf(node).findLast(({ localName }) => localName === name);

/** Paragraphs, lists, tables and pictures with their own styles. A table that only lays out the page is read through. */
export function structuredElements(read: WordParagraph[], { styles, targetOf }: WordContext): SourceElement[] {
  const elements: SourceElement[] = [];
  const add = (body: BlockBody, styleName?: string): void =>
    void elements.push(structuredElement(`doc-${elements.length}`, body, styleName ? { styleName } : {}));

  const paragraphs = withListsNested(withListingsJoined(read));
  for (const [block, members] of groupBy(paragraphs, ({ node }) => outermost(node, 'tbl') ?? node)) {
    const isData =
      block.localName === 'tbl' &&
      cellsOf(block).some(({ length }) => length > 1) &&
      !members.some(({ headingLevel }) => headingLevel);
    const byCell = groupBy(isData ? members : [], ({ node }) => outermost(node, 'tc'));
    if (isData && members.flatMap(textBody).length > 0)
      add(tableOf(block, styles, (cell) => (byCell.get(cell) ?? []).flatMap(textBody)));
    for (const paragraph of members) {
      for (const body of isData ? [] : textBody(paragraph)) add(body, paragraph.styleName);
      for (const picture of paragraph.drawings.flatMap((drawing) => pictureOf(drawing, targetOf)))
        add({ kind: 'image', picture });
    }
  }
  return withHandMadeHeadings(elements);
}
