import type { Root } from 'hast';
import { fromHtml } from 'hast-util-from-html';
import { defaultSchema, sanitize, type Schema } from 'hast-util-sanitize';
import { marked } from 'marked';
import { elementIdsOf, type Block } from '../../shared/content';
import type { Mode } from '../../shared/files/studio-file';
import { PICTURE_SCHEME } from '../../shared/page-preview';
import { blocksOfTree } from './from-html';
import { hasMarkup } from './runs';
import { htmlOfTree, toHtml } from './to-html';
import { toText } from './to-text';
import { protectedMarkdown, updocText } from './updoc-markdown';

const SAFE_HTML: Schema = {
  ...defaultSchema,
  tagNames: [
    ...(defaultSchema.tagNames ?? []),
    'u',
    'mark',
    'small',
    'abbr',
    'cite',
    'figure',
    'figcaption',
    'caption',
  ],
  attributes: {
    ...defaultSchema.attributes,
    ol: [...(defaultSchema.attributes?.ol ?? []), ['type', 'a', 'A', 'i', 'I']],
  },
  strip: ['script', 'style'],
  protocols: { href: ['http', 'https', 'mailto', 'tel'], src: ['http', 'https', PICTURE_SCHEME.slice(0, -1)] },
};

/** Umbraco stores rich text as it is sent, so whatever could run is removed here. */
export const safeTree = (html: string): Root => sanitize(fromHtml(html, { fragment: true }), SAFE_HTML) as Root;

const treeOfMarkup = (blocks: readonly Block[]): Root =>
  safeTree(marked.parse(protectedMarkdown(blocks), { async: false, gfm: true, breaks: false }));

/** Turns runs of Markdown into the plain, styled blocks that they stand for. */
export function resolveMarkup(blocks: readonly Block[]): Block[] {
  if (!hasMarkup(blocks)) return [...blocks];
  const elementIds = elementIdsOf(blocks);
  return blocksOfTree(treeOfMarkup(blocks)).map((body) => ({ ...body, elementIds }));
}

export const renderHtml = (blocks: readonly Block[], mode: Mode): string =>
  mode === 'updoc' || hasMarkup(blocks) ? htmlOfTree(treeOfMarkup(blocks)) : toHtml(blocks);

export const renderText = (blocks: readonly Block[], mode: Mode): string =>
  mode === 'updoc' ? updocText(blocks) : toText(resolveMarkup(blocks)).trim();
