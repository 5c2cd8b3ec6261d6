import type { Atrule, CssNode } from 'css-tree';
import type { FetchedStylesheet } from '../../source-input';
import { matchesMedia } from './media-queries';
import { childrenOf, parseStylesheet, rawText, ruleBody } from './parse-css';
import { importedSheet, type SheetReference } from './sheet-references';

export interface Declaration {
  property: string;
  value: string;
  isImportant: boolean;
}

export interface StyleRule {
  selectors: string;
  declarations: Declaration[];
  /** The position of its cascade layer among its siblings, at each level of nesting. */
  layer: number[];
}

interface Scope {
  base: string | undefined;
  layer: string[];
  /** Of the enclosing rule, when rules are nested. */
  selectors?: string;
  importChain: string[];
}

const WANTED_PROPERTY =
  /^(--|(font|font-size|font-family|font-weight|font-style|color|display|list-style|list-style-type)$)/;
/** Sheets that import one another many times over could otherwise multiply without end. */
const MAX_SHEET_USES = 500;

export function declarationsOf(nodes: CssNode[]): Declaration[] {
  return nodes.flatMap((node) => {
    if (node.type !== 'Declaration') return [];
    const property = node.property.startsWith('--') ? node.property : node.property.toLowerCase();
    return WANTED_PROPERTY.test(property)
      ? [{ property, value: rawText(node.value), isImportant: Boolean(node.important) }]
      : [];
  });
}

function nested(selectors: string, parent: string | undefined): string {
  if (!parent) return selectors;
  const each = selectors.split(/,(?![^(]*\))/).map((selector) => (selector.includes('&') ? selector : `& ${selector}`));
  return each.join(',').replaceAll('&', () => `:is(${parent})`);
}

/** Flattens stylesheets into the rules that apply to the screen and bear on text, in the order of the cascade. */
export class RuleCollector {
  readonly rules: StyleRule[] = [];
  /** The stylesheets that were not at hand. */
  readonly missing: (string | undefined)[] = [];
  private readonly layers = new Map<string, number>();
  private sheetUses = 0;

  constructor(private readonly fetched: Record<string, FetchedStylesheet> = {}) {}

  addSheet(reference: SheetReference, outer: Scope = { base: undefined, layer: [], importChain: [] }): void {
    if ('css' in reference) return this.addNodes(parseStylesheet(reference.css), { ...outer, base: reference.base });
    const { url, layer } = reference;
    const sheet = url === undefined ? undefined : this.fetched[url];
    if (!url || !sheet || 'failure' in sheet) return void this.missing.push(url);
    if (outer.importChain.includes(url) || ++this.sheetUses > MAX_SHEET_USES) return;
    const scope = layer === undefined ? outer : this.enterLayer(layer, outer);
    this.addSheet({ css: sheet.text, base: sheet.url }, { ...scope, importChain: [...outer.importChain, url] });
  }

  private addNodes(nodes: CssNode[], scope: Scope): void {
    const declarations = declarationsOf(nodes);
    if (scope.selectors && declarations.length > 0) {
      this.rules.push({ selectors: scope.selectors, declarations, layer: this.positionOf(scope.layer) });
    }
    for (const node of nodes) {
      if (node.type === 'Atrule') this.addAtRule(node, scope);
      if (node.type !== 'Rule') continue;
      this.addNodes(ruleBody(node), { ...scope, selectors: nested(rawText(node.prelude), scope.selectors) });
    }
  }

  private addAtRule(rule: Atrule, scope: Scope): void {
    const [name, prelude, nodes] = [rule.name.toLowerCase(), rawText(rule.prelude), childrenOf(rule.block)];
    const imported = importedSheet(rule, scope.base);
    if (imported) this.addSheet(imported, scope);
    if (name === 'media' && matchesMedia(prelude)) this.addNodes(nodes, scope);
    // A current browser supports whatever a page asks about.
    if (name === 'supports' && !/^not\b/i.test(prelude)) this.addNodes(nodes, scope);
    if (name === 'layer') for (const layer of prelude.split(',')) this.addNodes(nodes, this.enterLayer(layer, scope));
  }

  private enterLayer(name: string, scope: Scope): Scope {
    const layer = [...scope.layer, ...(name.trim() || `#${this.layers.size}`).split('.')];
    this.positionOf(layer);
    return { ...scope, layer };
  }

  /** Layers rank in the order in which they are first named. */
  private positionOf(layer: string[]): number[] {
    return layer.map((_, depth) => {
      const name = layer.slice(0, depth + 1).join('.');
      if (!this.layers.has(name)) this.layers.set(name, this.layers.size);
      return this.layers.get(name) ?? 0;
    });
  }
}
