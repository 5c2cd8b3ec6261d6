import type { Root } from 'hast';
import { toMdast } from 'hast-util-to-mdast';
import { markdownOf } from './to-markdown';

/** For HTML of any kind. Content of our own needs less, and goes through `toMarkdown`. */
export const markdownOfHtml = (tree: Root): string => markdownOf(toMdast(tree));
