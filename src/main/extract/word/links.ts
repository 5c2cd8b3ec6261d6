import type { Element } from '@xmldom/xmldom';
import { isSafeLink } from '../../content/to-html';
import { attributeOf } from './xml';

/** What a relationship points to. The body and its notes each number their own. */
export type TargetOf = (from: Element, id: string) => string | undefined;

/** A path on the author's own computer would lead nowhere from a page. */
const published = (address: string | undefined): string | undefined =>
  address && URL.canParse(address) && isSafeLink(address) ? address : undefined;

/** From a field's code, such as `HYPERLINK "https://example.org"`. */
export const fieldLink = (code: string | undefined): string | undefined =>
  published(/^\s*HYPERLINK\s+"([^"]+)"/i.exec(code ?? '')?.[1]);

export function linkOf(element: Element, targetOf: TargetOf): string | undefined {
  if (element.localName === 'fldSimple') return fieldLink(attributeOf(element, 'instr'));
  if (element.localName !== 'hyperlink') return undefined;
  const [id, anchor] = [attributeOf(element, 'id'), attributeOf(element, 'anchor')];
  const address = id && published(targetOf(element, id));
  return address && anchor ? `${address}#${anchor}` : address;
}
