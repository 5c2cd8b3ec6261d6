import type { Element } from 'domhandler';
import type { TextBody } from '../../../shared/content';
import { classesOf, descendants, isHeading, tagSet, textContent } from './dom';

export const UNREAD_TAGS = tagSet(
  'script style template svg iframe object canvas video audio select textarea input datalist head title rt rp annotation',
);

/** These hold text, and so are no step of a container's path. */
export const TEXT_TAGS = tagSet('h1 h2 h3 h4 h5 h6 p li td th dt dd pre figcaption caption summary legend');

const BLOCK_TAGS = tagSet(
  'address article aside blockquote center details dialog div dl fieldset figure footer form header hgroup hr main menu nav ol section table tbody tfoot thead tr ul',
);

/** `display` is the element's own and `outer` its parent's. Within running text, an icon's flex box breaks nothing. */
export function startsBlock({ name }: Element, display = '', outer = '', isInText = false): boolean {
  if (TEXT_TAGS.has(name)) return true;
  if (BLOCK_TAGS.has(name)) return name !== 'div' || display !== 'inline';
  return (
    !isInText &&
    name !== 'img' &&
    name !== 'br' &&
    (/^(block|flex|grid|table|list-item)/.test(display) || /^(flex|grid)$/.test(outer))
  );
}

const LINK_SYMBOL = /^\s*[#¶§🔗^↑↩]\p{Variation_Selector}?\s*$/u;
const BRACKETED_WORDS = /^\s*\[\D{2,}\]\s*$/;

/** What stands in running text but is not part of it. */
export function isAside(inline: Element, display: string | undefined, holder: Element): boolean {
  const isPartOfText = (): boolean => textContent(inline).trim() !== textContent(holder).trim();
  if (display === 'none') return TEXT_TAGS.has(holder.name) && isPartOfText();
  // A heading's link to itself, or a note's link back to the text.
  if (inline.attribs.href?.startsWith('#')) return LINK_SYMBOL.test(textContent(inline));
  // A wiki's “[edit]”.
  const hasLink = (): boolean => [inline, ...descendants(inline)].some(({ name }) => name === 'a');
  return isHeading(holder) && BRACKETED_WORDS.test(textContent(inline)) && hasLink() && isPartOfText();
}

/** What a browser draws for a tag that has no text of its own. */
export function signOf({ name, attribs }: Element): string | undefined {
  if (name === 'br') return '\n';
  // A box that cannot be ticked is the state of a task, not a control.
  if (name !== 'input' || attribs.type !== 'checkbox' || !('disabled' in attribs)) return undefined;
  return 'checked' in attribs ? '☑ ' : '☐ ';
}

export const PARAGRAPH: TextBody = { kind: 'paragraph', runs: [] };

const CAPTION_CLASS = /(?<!(?:has|with|no)-?)caption(?:-text)?$/i;

const isCaption = (element: Element): boolean =>
  /^(fig)?caption$/.test(element.name) ||
  (classesOf(element).some((name) => CAPTION_CLASS.test(name)) && !descendants(element).some(isHeading));

/** What the text of a block becomes. `outer` is what the text round it does. */
export function bodyWithin(element: Element, outer: TextBody, count: () => TextBody): TextBody {
  const { name } = element;
  if (isHeading(element)) return { kind: 'heading', level: Number(name[1]), runs: [] };
  if (name === 'pre') return { kind: 'code', runs: [] };
  if (name === 'blockquote') return { kind: 'quote', runs: [] };
  if (name !== 'li') return isCaption(element) ? { kind: 'caption', runs: [] } : outer;
  // A list of cards, each with its own heading, is a layout and not a list.
  return descendants(element).some(isHeading) ? PARAGRAPH : count();
}
