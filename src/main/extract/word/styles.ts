import type { Element } from '@xmldom/xmldom';
import { attributeOf, byAttribute, childrenOf, switchAt, valueAt } from './xml';

const BODY_TEXT_OUTLINE_LEVEL = 9;

/** A built-in style keeps its English name in the file, whatever language Word shows it in. */
function levelOfName(name: string | undefined): number | undefined {
  if (name?.toLowerCase() === 'title') return 1;
  const level = /^heading ?([1-9])$/i.exec(name ?? '')?.[1];
  return level ? Number(level) : undefined;
}

/** styles.xml. Paragraphs, runs and styles all hold their settings in `pPr` and `rPr`. */
export class WordStyles {
  private readonly styles: Map<string | undefined, Element>;

  constructor(root: Element | undefined) {
    this.styles = byAttribute(childrenOf(root, 'style'), 'styleId');
  }

  /** A style and those that it is based on, the nearest first. */
  chain(id: string | undefined): Element[] {
    const chain: Element[] = [];
    let style = this.styles.get(id);
    while (style && !chain.includes(style)) {
      chain.push(style);
      style = this.styles.get(valueAt(style, 'basedOn'));
    }
    return chain;
  }

  /** The paragraph and its styles: the first to have a setting decides it. */
  sourcesOf(paragraph: Element): Element[] {
    return [paragraph, ...this.chain(valueAt(paragraph, 'pPr', 'pStyle'))];
  }

  nameOf(paragraph: Element): string | undefined {
    const id = valueAt(paragraph, 'pPr', 'pStyle');
    return valueAt(this.styles.get(id), 'name') ?? id;
  }

  headingLevel(paragraph: Element): number | undefined {
    for (const source of this.sourcesOf(paragraph)) {
      const name =
        source === paragraph ? this.nameOf(paragraph) : (valueAt(source, 'name') ?? attributeOf(source, 'styleId'));
      const outline = valueAt(source, 'pPr', 'outlineLvl');
      if (levelOfName(name)) return levelOfName(name);
      if (outline !== undefined) return Number(outline) < BODY_TEXT_OUTLINE_LEVEL ? Number(outline) + 1 : undefined;
    }
    return undefined;
  }

  /** A switch such as `b` or `vanish`, from the run, its style or its paragraph's style. */
  isRunSet(run: Element, paragraph: Element, name: string): boolean {
    const sources = [run, ...this.chain(valueAt(run, 'rPr', 'rStyle')), ...this.sourcesOf(paragraph).slice(1)];
    return sources.map((source) => switchAt(source, 'rPr', name)).find((value) => value !== undefined) ?? false;
  }
}
