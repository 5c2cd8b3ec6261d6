import type { Document, Element } from 'domhandler';
import type { Picture } from '../../../shared/content';
import { isSafeLink } from '../../content/to-html';
import { httpUrl } from '../http-url';
import { embeddedRef } from '../linked-picture';
import { collapse, descendants } from './dom';

// In pixels.
const LARGEST_TRACKER = 2;
const LARGEST_ICON = 20;

/** What relative addresses count from. A saved page often still says where it came from. */
export function baseOfPage(document: Document, pageUrl: string | undefined): string | undefined {
  const all = descendants(document);
  const given = (tag: string, holds: (element: Element) => boolean): Element | undefined =>
    all.find((one) => one.name === tag && holds(one));
  const canonical = given('link', ({ attribs }) => attribs.rel?.toLowerCase() === 'canonical')?.attribs.href;
  const shared = given('meta', ({ attribs }) => attribs.property === 'og:url')?.attribs.content;
  const own = pageUrl ?? httpUrl(canonical ?? '') ?? httpUrl(shared ?? '');
  return httpUrl(given('base', ({ attribs }) => Boolean(attribs.href))?.attribs.href ?? '', own) ?? own;
}

/** Absolute where the page's address is known. A script, or a place within the page itself, is no link. */
export function linkOf(href: string | undefined, base: string | undefined): string | undefined {
  const written = href?.trim();
  if (!written || written.startsWith('#') || !isSafeLink(written)) return undefined;
  if (URL.canParse(written, base)) return new URL(written, base).href;
  return written.startsWith('//') ? `https:${written}` : written;
}

function widestOf(srcset: string | undefined): string | undefined {
  const options = [...(srcset ?? '').matchAll(/([^\s,]\S*)\s+([\d.]+)[wx]/g)];
  return options.sort((a, b) => Number(b[2]) - Number(a[2]))[0]?.[1];
}

/** A flag, tick or smiley in the size of a letter is no picture of anything. */
export const isIcon = ({ width, height, alt }: Picture): boolean =>
  (width > 0 && height > 0 && Math.max(width, height) <= LARGEST_ICON) || isEmoji(alt);

export const isEmoji = (alt: string): boolean => /^[\p{Extended_Pictographic}\p{RI}][^\p{L}\p{N}]*$/u.test(alt);

/** A page that loads pictures lazily keeps the real address in another attribute. */
export function pictureOf({ attribs }: Element, base: string | undefined): Picture | undefined {
  const written = (
    widestOf(attribs['data-srcset'] ?? attribs.srcset) ??
    attribs['data-src'] ??
    attribs['data-lazy-src'] ??
    attribs.src
  )?.trim();
  const [width = 0, height = 0] = [attribs.width, attribs.height].map((size) =>
    /^\d+(px)?$/.test(size ?? '') ? parseInt(size ?? '') : 0,
  );
  if (!written || (width > 0 && width <= LARGEST_TRACKER && height <= LARGEST_TRACKER)) return undefined;
  const alt = collapse(attribs.alt ?? '');
  if (/^data:/i.test(written)) return { ref: embeddedRef(written), alt, width, height };
  // "Save page as" puts the pictures in a folder beside the page, whatever its address was.
  const url = /^(\.\/)?[^/]+[_-](files|Dateien|fichiers)\//.test(written)
    ? undefined
    : httpUrl(linkOf(written, base) ?? '');
  return { ref: url ?? written, ...(url && { url }), alt, width, height };
}
