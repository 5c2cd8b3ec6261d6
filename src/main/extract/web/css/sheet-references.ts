import type { CssNode } from 'css-tree';
import type { Document, Element } from 'domhandler';
import { httpUrl } from '../../http-url';
import { descendants, textContent } from '../dom';
import { matchesMedia } from './media-queries';
import { rawText } from './parse-css';

/** `url` is undefined for a relative link in a saved file, and for anything but http(s). */
export type SheetReference = { css: string; base: string | undefined } | { url: string | undefined; layer?: string };

const IMPORT =
  /^(?:url\(\s*(["']?)(.*?)\1\s*\)|(["'])(.*?)\3)\s*(layer(?:\((.*?)\))?)?\s*(supports\((?:[^()]|\([^()]*\))*\))?(.*)$/is;

function isStylesheet({ name, attribs }: Element): boolean {
  if (name === 'style') return /^(text\/css)?$/i.test(attribs.type?.trim() ?? '');
  const relations = attribs.rel?.toLowerCase().split(/\s+/) ?? [];
  const isInUse = relations.includes('stylesheet') && !relations.includes('alternate') && !('disabled' in attribs);
  return name === 'link' && isInUse && Boolean(attribs.href?.trim());
}

/** The stylesheets that apply to the screen, in the order of the cascade. */
export function sheetsOfPage(document: Document, pageUrl: string | undefined): SheetReference[] {
  const elements = descendants(document);
  const baseHref = elements.find(({ name, attribs }) => name === 'base' && attribs.href)?.attribs.href;
  const base = httpUrl(baseHref ?? '', pageUrl) ?? pageUrl;
  return elements
    .filter((element) => isStylesheet(element) && matchesMedia(element.attribs.media ?? ''))
    .map((element) =>
      element.name === 'style'
        ? { css: textContent(element), base }
        : { url: httpUrl(element.attribs.href ?? '', base) },
    );
}

/** Undefined for anything but an `@import` that applies to the screen. */
export function importedSheet(node: CssNode, base: string | undefined): SheetReference | undefined {
  if (node.type !== 'Atrule' || node.name.toLowerCase() !== 'import') return undefined;
  const [, , inUrl, , quoted, hasLayer, layer = '', , media = ''] = IMPORT.exec(rawText(node.prelude)) ?? [];
  const reference = inUrl ?? quoted;
  if (!reference || !matchesMedia(media)) return undefined;
  return { url: httpUrl(reference, base), ...(hasLayer && { layer }) };
}
