import { MAX_NESTING, TooDeep } from '../limits';
import type { ParsedMarkdown, ParseOptions } from '../parsed-source';
import { charsetOf, type SourceInput } from '../source-input';
import { sourceText } from '../source-text';
import { elementsOfMarkdown } from './updoc-elements';

const DEEP_QUOTE_OR_LIST = new RegExp(`^(?: {0,3}(?:>|[-*+] |\\d[.)] )){${MAX_NESTING}}`, 'm');

export async function readMarkdown(input: SourceInput, { mode }: ParseOptions): Promise<ParsedMarkdown> {
  const { value, problems } = sourceText(input, charsetOf(input.contentType));
  const text = value.replace(/\r\n?/g, '\n');
  if (DEEP_QUOTE_OR_LIST.test(text)) throw new TooDeep();
  const elements =
    mode === 'updoc' ? elementsOfMarkdown(text) : (await import('./structure')).structuredElements(text, input.url);
  return { type: 'markdown', mode, totalPages: 1, problems, elements, text };
}
