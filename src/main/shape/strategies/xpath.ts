import { DOMImplementation, type Document, type Node } from '@xmldom/xmldom';
import { isTag, isText, type ParentNode } from 'domhandler';
import xpath from 'xpath';
import { Failure, messageOf } from '../../../shared/problem';
import type { ParsedWeb, ParsedWord } from '../../extract/parsed-source';
import { collapse, parseHtml } from '../../extract/web/dom';
import { parseXml } from '../../extract/word/xml';
import { needed, paragraph, type Find } from './strategy';

/** HTML allows names that XML does not, such as `o:p` and `@click`. */
const xmlName = (name: string): string => name.replace(/[^\w.-]|^[\d.-]|^xmlns$/g, '_');

/** Without namespaces, so that `//h1` finds what it does in a browser. */
function xmlOfHtml(html: string): Document {
  const document = new DOMImplementation().createDocument(null, '');
  function copy(from: ParentNode, to: Node): void {
    for (const node of from.children) {
      if (isText(node)) to.appendChild(document.createTextNode(node.data));
      if (!isTag(node)) continue;
      const element = document.createElementNS(null, xmlName(node.name));
      for (const [name, value] of Object.entries(node.attribs)) element.setAttributeNS(null, xmlName(name), value);
      copy(node, to.appendChild(element));
    }
  }
  copy(parseHtml(html), document);
  return document;
}

/** The prefixes that the document itself declares, such as Word's `w`. */
function prefixesOf({ documentElement }: Document): Record<string, string> {
  const declarations = [...(documentElement?.attributes ?? [])].filter(({ prefix }) => prefix === 'xmlns');
  return Object.fromEntries(declarations.map(({ localName, value }) => [localName, value]));
}

function stringValues(expression: string, document: Document): string[] {
  try {
    const result: unknown = xpath.useNamespaces(prefixesOf(document))(expression, document as never);
    if (!Array.isArray(result)) return [String(result)];
    return (result as Node[]).map((node) => (node === document ? document.documentElement : node)?.textContent ?? '');
  } catch (thrown) {
    throw new Failure('xpath-invalid', `The XPath 1.0 expression “${expression}” is not valid: ${messageOf(thrown)}.`);
  }
}

export function xpathIn(parsed: ParsedWeb | ParsedWord): Find {
  const document = parsed.type === 'web' ? xmlOfHtml(parsed.html) : parseXml(parsed.xml);
  return ({ params }) =>
    stringValues(needed(params.xpath, 'an xpath'), document).map((text) => [paragraph(collapse(text))]);
}
