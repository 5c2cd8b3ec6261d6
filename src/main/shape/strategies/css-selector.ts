import { selectAll } from 'css-select';
import { isTag, isText, type AnyNode, type Document, type Element } from 'domhandler';
import { serializeOuter } from 'parse5';
import { adapter } from 'parse5-htmlparser2-tree-adapter';
import type { Block } from '../../../shared/content';
import { Failure, messageOf } from '../../../shared/problem';
import { blocksOfTree } from '../../content/from-html';
import { safeTree } from '../../content/render';
import type { ParsedWeb } from '../../extract/parsed-source';
import { collapse, descendants, parseHtml } from '../../extract/web/dom';
import { needed, paragraph, type Find } from './strategy';

const UNSEEN = /^(script|style)$/;
const STARTS_LINE = /^(br|hr|p|div|section|article|header|footer|blockquote|pre|h[1-6]|li|d[dt]|t[rdh]|figcaption)$/;

/** Unlike `textContent`, keeps the words of neighbouring blocks apart. */
function textInside(element: Element): string {
  const texts = element.children.map((node) => {
    if (isText(node)) return node.data;
    if (!isTag(node) || UNSEEN.test(node.name)) return '';
    return STARTS_LINE.test(node.name) ? ` ${textInside(node)} ` : textInside(node);
  });
  return texts.join('');
}

function structureOf(match: Element, pageUrl: string | undefined): Block[] {
  for (const { attribs } of [match, ...descendants(match)]) {
    for (const name of ['href', 'src']) {
      const link = attribs[name];
      if (link && pageUrl && URL.canParse(link, pageUrl)) attribs[name] = new URL(link, pageUrl).href;
    }
  }
  return blocksOfTree(safeTree(serializeOuter(match, { treeAdapter: adapter }))).map((body) => ({
    ...body,
    elementIds: [],
  }));
}

function select(selector: string, document: Document): Element[] {
  try {
    return selectAll<AnyNode, Element>(selector, document);
  } catch (thrown) {
    throw new Failure('selector-invalid', `The selector “${selector}” is not valid: ${messageOf(thrown).trim()}.`);
  }
}

export function cssSelectorIn({ html, url }: ParsedWeb): Find {
  const document = parseHtml(html);
  return ({ params: { selector, attribute }, section }) =>
    select(needed(selector, 'a selector'), document).flatMap((match) => {
      if (!attribute)
        return [section.outputFormat === 'text' ? [paragraph(collapse(textInside(match)))] : structureOf(match, url)];
      const value = match.attribs[attribute] ?? match.attribs[attribute.toLowerCase()];
      return value === undefined ? [] : [[paragraph(value.trim())]];
    });
}
