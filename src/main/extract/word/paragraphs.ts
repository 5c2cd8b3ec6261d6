import type { Element } from '@xmldom/xmldom';
import type { StyledRun } from '../styled-runs';
import { fieldLink, linkOf, type TargetOf } from './links';
import type { ListPosition, WordNumbering } from './numbering';
import type { WordStyles } from './styles';
import { attributeOf, childAt, childrenOf } from './xml';

export interface WordParagraph {
  node: Element;
  runs: StyledRun[];
  /** The drawings that are anchored in it. */
  drawings: Element[];
  styleName?: string;
  headingLevel?: number;
  list?: ListPosition;
}

export interface WordContext {
  styles: WordStyles;
  numbering: WordNumbering;
  targetOf: TargetOf;
  /** By `footnote` or `endnote`, then by id. */
  notes: Record<string, Map<string | undefined, Element>>;
}

/** Settings, tracked deletions and pronunciation guides. */
const NOT_CONTENT = new Set(['pPr', 'rPr', 'sdtPr', 'del', 'moveFrom', 'rt']);
const CHARACTERS = new Map(Object.entries({ tab: '\t', ptab: '\t', br: '\n', cr: '\n', noBreakHyphen: '-' }));
/** Where symbol fonts keep their glyphs, which mean nothing in any other font. */
const PRIVATE_USE = 0xe000;

function contentOf(element: Element): Element[] {
  const children = childrenOf(element).filter((child) => !NOT_CONTENT.has(child.localName ?? ''));
  // Each branch holds the same content, for another version of Word.
  if (element.localName !== 'AlternateContent') return children;
  return [children.find((branch) => branch.textContent?.trim()) ?? children[0] ?? []].flat();
}

function symbolOf(element: Element): string {
  const code = parseInt(attributeOf(element, 'char') ?? '', 16);
  return code >= 0x20 && code < PRIVATE_USE ? String.fromCodePoint(code) : '•';
}

/** Every paragraph in reading order: table cells row by row, a text box after its anchor, and notes at the end. */
export function readParagraphs(body: Element, { styles, numbering, notes, targetOf }: WordContext): WordParagraph[] {
  const paragraphs: WordParagraph[] = [];
  const citedNotes: Element[] = [];

  function cite(kind: string, reference: Element): string {
    const note = notes[kind]?.get(attributeOf(reference, 'id'));
    if (!note) return '';
    if (!citedNotes.includes(note)) citedNotes.push(note);
    return `[${citedNotes.indexOf(note) + 1}]`;
  }

  function textOf(element: Element): string | undefined {
    const name = element.localName ?? '';
    if (name === 't') return element.textContent ?? '';
    if (name === 'sym') return symbolOf(element);
    if (/^(foot|end)noteReference$/.test(name)) return cite(name.replace('Reference', ''), element);
    return CHARACTERS.get(name);
  }

  /** A link can also be a field, whose code and text lie in separate runs between two marks. */
  const openFields: string[] = [];

  function addRuns(parent: Element, paragraph: WordParagraph, style: Omit<StyledRun, 'text'>): void {
    for (const child of contentOf(parent)) {
      const [name, text] = [child.localName, textOf(child)];
      if (text !== undefined) paragraph.runs.push({ ...style, link: style.link ?? fieldLink(openFields.at(-1)), text });
      else if (name === 'txbxContent') addBlocks(child);
      else if (name === 'blip' || name === 'imagedata') paragraph.drawings.push(child);
      else if (name === 'instrText') openFields.push((openFields.pop() ?? '') + child.textContent);
      else if (attributeOf(child, 'fldCharType') === 'begin') openFields.push('');
      else if (attributeOf(child, 'fldCharType') === 'end') openFields.pop();
      else if (name !== 'r') addRuns(child, paragraph, { ...style, link: linkOf(child, targetOf) ?? style.link });
      else if (!styles.isHidden(child, paragraph.node)) {
        addRuns(child, paragraph, { link: style.link, ...styles.ofRun(child, paragraph.node) });
      }
    }
  }

  function addBlocks(parent: Element): void {
    for (const child of contentOf(parent)) {
      if (child.localName === 'p') {
        // A paragraph whose mark was deleted takes no number.
        const list = childAt(child, 'pPr', 'rPr', 'del') ? undefined : numbering.next(child);
        const [styleName, headingLevel] = [styles.nameOf(child), styles.headingLevel(child)];
        const paragraph: WordParagraph = { node: child, runs: [], drawings: [], styleName, headingLevel, list };
        paragraphs.push(paragraph);
        addRuns(child, paragraph, {});
      } else {
        addBlocks(child);
      }
    }
  }

  addBlocks(body);
  for (const [index, note] of citedNotes.entries()) {
    const first = paragraphs.length;
    addBlocks(note);
    paragraphs[first]?.runs.unshift({ text: `[${index + 1}] ` });
  }
  return paragraphs;
}
