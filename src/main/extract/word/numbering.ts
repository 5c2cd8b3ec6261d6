import type { Element } from '@xmldom/xmldom';
import type { Numbering } from '../../../shared/content';
import type { Mode } from '../../../shared/files/studio-file';
import { numeralOf } from '../../../shared/numerals';
import type { WordStyles } from './styles';
import { attributeOf, byAttribute, childAt, childrenOf, switchAt, valueAt } from './xml';

export interface ListPosition {
  depth: number;
  /** Absent for a bullet. */
  number?: number;
  numbering?: Numbering;
  /** The number as Word shows it, such as `2.1` or `Annex B`. */
  label?: string;
  /** In twentieths of a point. */
  indent?: number;
}

const DEEPEST_LEVEL = 8;
const NUMBERINGS = new Map<string | undefined, Numbering>([
  ['lowerLetter', 'a'],
  ['upperLetter', 'A'],
  ['lowerRoman', 'i'],
  ['upperRoman', 'I'],
]);

const written = (number: number, format: string | undefined): string =>
  numeralOf(number, NUMBERINGS.get(format)).padStart(format === 'decimalZero' ? 2 : 0, '0');

const atDepth = (parent: Element | undefined, name: string, depth: number): Element | undefined =>
  childrenOf(parent, name).find((element) => Number(attributeOf(element, 'ilvl')) === depth);

function indentOf(sources: (Element | undefined)[]): number | undefined {
  const indents = sources.map((source) => childAt(source, 'pPr', 'ind'));
  const written = indents.map((indent) => attributeOf(indent, 'left') ?? attributeOf(indent, 'start')).find(Boolean);
  return written && /^-?\d+$/.test(written) ? Number(written) : undefined;
}

/** numbering.xml. Word stores no numbers: they are counted as the paragraphs go by. */
export class WordNumbering {
  private readonly lists: Map<string | undefined, Element>;
  private readonly definitions: Map<string | undefined, Element>;
  /** Lists that share a definition count on from one another, unless one says that it restarts. */
  private readonly counters = new Map<Element, number[]>();
  private readonly restarted = new Set<Element>();

  constructor(
    root: Element | undefined,
    private readonly styles: WordStyles,
    private readonly mode: Mode,
  ) {
    this.lists = byAttribute(childrenOf(root, 'num'), 'numId');
    this.definitions = byAttribute(childrenOf(root, 'abstractNum'), 'abstractNumId');
  }

  /** Call once for each paragraph, in order. Undefined outside a list. */
  next(paragraph: Element): ListPosition | undefined {
    const sources = this.styles.sourcesOf(paragraph);
    const setting = (name: string): string | undefined =>
      sources.map((source) => valueAt(source, 'pPr', 'numPr', name)).find(Boolean);
    const list = this.lists.get(setting('numId'));
    const definition = this.definitionOf(list);
    if (!definition) return undefined;
    const depth = Math.min(Math.abs(parseInt(setting('ilvl') ?? '0')) || 0, DEEPEST_LEVEL);
    const levelAt = (at: number): Element | undefined =>
      childAt(atDepth(list, 'lvlOverride', at), 'lvl') ?? atDepth(definition, 'lvl', at);
    const [override, level] = [atDepth(list, 'lvlOverride', depth), levelAt(depth)];

    const counts = (this.counters.get(definition) ?? []).slice(0, depth + 1);
    const restartAt = override && !this.restarted.has(override) ? valueAt(override, 'startOverride') : undefined;
    if (override) this.restarted.add(override);
    const previous = counts[depth];
    const number = Number(restartAt ?? (previous === undefined ? (valueAt(level, 'start') ?? 1) : previous + 1));
    counts[depth] = number;
    // A level that is skipped counts as used: after 2 and 2.1.1 comes 2.2.
    for (let outer = 0; outer < depth && this.mode === 'studio'; outer++)
      counts[outer] ??= Number(valueAt(levelAt(outer), 'start') ?? 1);
    this.counters.set(definition, counts);

    const format = valueAt(level, 'numFmt');
    if (format === 'none') return undefined;
    const indent = indentOf([paragraph, level, ...sources]);
    if (format === 'bullet') return { depth, indent };
    const formatAt = (at: number): string | undefined =>
      switchAt(level, 'isLgl') ? 'decimal' : valueAt(levelAt(at), 'numFmt');
    const label = valueAt(level, 'lvlText')?.replace(/%(\d)/g, (_, place: string) =>
      written(counts[Number(place) - 1] ?? 1, formatAt(Number(place) - 1)),
    );
    return { depth, number, numbering: NUMBERINGS.get(formatAt(depth)), label, indent };
  }

  /** A definition may only point to a list style, whose list has the real one. */
  private definitionOf(list: Element | undefined): Element | undefined {
    const own = (one: Element | undefined): Element | undefined => this.definitions.get(valueAt(one, 'abstractNumId'));
    const [listStyle] = this.styles.chain(valueAt(own(list), 'numStyleLink'));
    return own(this.lists.get(valueAt(listStyle, 'pPr', 'numPr', 'numId'))) ?? own(list);
  }
}
