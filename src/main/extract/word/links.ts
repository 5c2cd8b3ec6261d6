import type { Element } from '@xmldom/xmldom';
import { isSafeLink } from '../../content/to-html';
import { attributeOf } from './xml';

/** A path on the author's own computer would lead nowhere from a page. */
const published = (address: string | undefined): string | undefined =>
  address && URL.canParse(address) && isSafeLink(address) ? address : undefined;

/** From a field's code, such as `HYPERLINK "https://example.org"`. */
export const fieldLink = (code: string | undefined): string | undefined =>
  published(/^\s*HYPERLINK\s+"([^"]+)"/i.exec(code ?? '')?.[1]);

/** Notes number their links apart from the body, so only the body's can be looked up in `targets`. */
export function linkOf(element: Element, targets: Map<string | undefined, string>, body: Element): string | undefined {
  if (element.localName === 'fldSimple') return fieldLink(attributeOf(element, 'instr'));
  if (element.localName !== 'hyperlink' || element.ownerDocument !== body.ownerDocument) return undefined;
  const [id, anchor] = [attributeOf(element, 'id'), attributeOf(element, 'anchor')];
  const address = id && published(targets.get(id));
  return address && anchor ? `${address}#${anchor}` : address;
}
