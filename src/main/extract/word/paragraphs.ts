import type { Element } from '@xmldom/xmldom';
import type { Run } from '../../../shared/content';
import type { ListPosition, WordNumbering } from './numbering';
import type { WordStyles } from './styles';
import { attributeOf, childAt, childrenOf } from './xml';

export interface WordParagraph {
  runs: Run[];
  styleName?: string;
  headingLevel?: number;
  list?: ListPosition;
}

export interface WordContext {
  styles: WordStyles;
  numbering: WordNumbering;
  /** By `footnote` or `endnote`, then by id. */
  notes: Record<string, Map<string | undefined, Element>>;
}

/** Settings, tracked deletions and pronunciation guides. */
const NOT_CONTENT = new Set(['pPr', 'rPr', 'sdtPr', 'del', 'moveFrom', 'rt']);
const CHARACTERS = new Map(Object.entries({ tab: ' ', ptab: ' ', br: '\n', cr: '\n', noBreakHyphen: '-' }));
/** Where symbol fonts keep their glyphs, which mean nothing in any other font. */
const PRIVATE_USE = 0xe000;

function contentOf(element: Element): Element[] {
  const children = childrenOf(element).filter((child) => !NOT_CONTENT.has(child.localName ?? ''));
  // Each branch holds the same content, for another version of Word.
  if (element.localName !== 'AlternateContent') return children;
  return [children.find((branch) => branch.textContent?.trim()) ?? []].flat();
}

function symbolOf(element: Element): string {
  const code = parseInt(attributeOf(element, 'char') ?? '', 16);
  return code >= 0x20 && code < PRIVATE_USE ? String.fromCodePoint(code) : '•';
}

/** Every paragraph in reading order: table cells row by row, a text box after its anchor, and notes at the end. */
export function readParagraphs(body: Element, { styles, numbering, notes }: WordContext): WordParagraph[] {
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

  function addRuns(parent: Element, paragraph: Element, runs: Run[], style: Omit<Run, 'text'>): void {
    for (const child of contentOf(parent)) {
      const isSet = (name: string): boolean => styles.isRunSet(child, paragraph, name);
      const text = textOf(child);
      if (text !== undefined) runs.push({ ...style, text });
      else if (child.localName === 'txbxContent') addBlocks(child);
      else if (child.localName !== 'r') addRuns(child, paragraph, runs, style);
      else if (!isSet('vanish')) addRuns(child, paragraph, runs, { bold: isSet('b'), italic: isSet('i') });
    }
  }

  function addBlocks(parent: Element): void {
    for (const child of contentOf(parent)) {
      if (child.localName === 'p') {
        const runs: Run[] = [];
        // A paragraph whose mark was deleted takes no number.
        const list = childAt(child, 'pPr', 'rPr', 'del') ? undefined : numbering.next(child);
        paragraphs.push({ runs, styleName: styles.nameOf(child), headingLevel: styles.headingLevel(child), list });
        addRuns(child, child, runs, {});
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
