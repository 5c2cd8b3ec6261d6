import type { Element } from '@xmldom/xmldom';
import type { WordStyles } from './styles';
import { attributeOf, byAttribute, childAt, childrenOf, valueAt } from './xml';

export interface ListPosition {
  depth: number;
  /** Absent for a bullet. */
  number?: number;
  /** The number as Word shows it in figures, such as 2.1. */
  label?: string;
}

const DEEPEST_LEVEL = 8;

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
    const atDepth = (parent: Element | undefined, name: string): Element | undefined =>
      childrenOf(parent, name).find((element) => Number(attributeOf(element, 'ilvl')) === depth);
    const override = atDepth(list, 'lvlOverride');
    const level = childAt(override, 'lvl') ?? atDepth(definition, 'lvl');

    const counts = (this.counters.get(definition) ?? []).slice(0, depth + 1);
    const restartAt = override && !this.restarted.has(override) ? valueAt(override, 'startOverride') : undefined;
    if (override) this.restarted.add(override);
    const previous = counts[depth];
    const number = Number(restartAt ?? (previous === undefined ? (valueAt(level, 'start') ?? 1) : previous + 1));
    counts[depth] = number;
    this.counters.set(definition, counts);

    const format = valueAt(level, 'numFmt');
    if (format === 'none') return undefined;
    const label = valueAt(level, 'lvlText')?.replace(/%(\d)/g, (_, at: string) => String(counts[Number(at) - 1] ?? 1));
    return format === 'bullet' ? { depth } : { depth, number, label };
  }

  /** A definition may only point to a list style, whose list has the real one. */
  private definitionOf(list: Element | undefined): Element | undefined {
    const own = (one: Element | undefined): Element | undefined => this.definitions.get(valueAt(one, 'abstractNumId'));
    const [listStyle] = this.styles.chain(valueAt(own(list), 'numStyleLink'));
    return own(this.lists.get(valueAt(listStyle, 'pPr', 'numPr', 'numId'))) ?? own(list);
  }
}
