import type { Element } from '@xmldom/xmldom';
import { BLACK } from '../measures';
import type { StyledRun } from '../styled-runs';
import { attributeOf, byAttribute, childAt, childrenOf, switchAt, valueAt } from './xml';

const BODY_TEXT_OUTLINE_LEVEL = 9;
const DEFAULT_POINTS = 10;
const SCRIPTS = new Map<string | undefined, StyledRun['script']>([
  ['superscript', 'super'],
  ['subscript', 'sub'],
]);

const isSet = (sources: Element[], name: string): boolean =>
  sources.map((source) => switchAt(source, 'rPr', name)).find((value) => value !== undefined) ?? false;

/** A built-in style keeps its English name in the file, whatever language Word shows it in. */
function levelOfName(name: string | undefined): number | undefined {
  if (name?.toLowerCase() === 'title') return 1;
  const level = /^heading ?([1-9])$/i.exec(name ?? '')?.[1];
  return level ? Number(level) : undefined;
}

/** styles.xml. Paragraphs, runs and styles all hold their settings in `pPr` and `rPr`. */
export class WordStyles {
  private readonly styles: Map<string | undefined, Element>;
  private readonly defaults: Element[];
  private readonly normalId: string | undefined;

  constructor(root: Element | undefined) {
    this.styles = byAttribute(childrenOf(root, 'style'), 'styleId');
    this.defaults = childrenOf(childAt(root, 'docDefaults'), 'rPrDefault');
    const isNormal = (style: Element): boolean =>
      attributeOf(style, 'type') === 'paragraph' && /^(1|true|on)$/.test(attributeOf(style, 'default') ?? '');
    this.normalId = attributeOf([...this.styles.values()].find(isNormal), 'styleId');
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

  isHidden(run: Element, paragraph: Element): boolean {
    return isSet(this.sourcesOfRun(run, paragraph), 'vanish');
  }

  ofRun(run: Element, paragraph: Element): Omit<StyledRun, 'text'> {
    const sources = this.sourcesOfRun(run, paragraph);
    const setting = (name: string, attribute = 'val'): string | undefined =>
      sources.map((source) => attributeOf(childAt(source, 'rPr', name), attribute)).find(Boolean);
    const colour = setting('color') ?? '';
    return {
      bold: isSet(sources, 'b'),
      italic: isSet(sources, 'i'),
      strike: isSet(sources, 'strike') || isSet(sources, 'dstrike'),
      script: SCRIPTS.get(setting('vertAlign')),
      look: {
        fontSize: parseFloat(setting('sz') ?? '') / (setting('sz')?.endsWith('pt') ? 1 : 2) || DEFAULT_POINTS,
        fontName: setting('rFonts', 'ascii') ?? '',
        color: /^[\da-f]{6}$/i.test(colour) ? `#${colour.toUpperCase()}` : BLACK,
      },
    };
  }

  private sourcesOfRun(run: Element, paragraph: Element): Element[] {
    const own = [run, ...this.chain(valueAt(run, 'rPr', 'rStyle'))];
    const inherited = this.sourcesOf(paragraph).slice(1);
    return [...own, ...(inherited.length > 0 ? inherited : this.chain(this.normalId)), ...this.defaults];
  }
}
