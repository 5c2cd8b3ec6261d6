import type { Root } from 'hast';
import { toMdast } from 'hast-util-to-mdast';
import { gfmToMarkdown } from 'mdast-util-gfm';
import { toMarkdown as serialise } from 'mdast-util-to-markdown';
import type { Block } from '../../shared/content';
import { resolveMarkup } from './render';
import { toTree } from './to-html';

export function markdownOfTree(tree: Root): string {
  const extensions = [gfmToMarkdown({ tablePipeAlign: false })];
  return serialise(toMdast(tree), { bullet: '-', extensions }).trimEnd();
}

/** Markdown that reads back as the same content, with literal text escaped. */
export const toMarkdown = (blocks: readonly Block[]): string => markdownOfTree(toTree(resolveMarkup(blocks)));
