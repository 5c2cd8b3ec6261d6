import type { ParsedMarkdown, ParseOptions } from '../parsed-source';
import { charsetOf, type SourceInput } from '../source-input';
import { sourceText } from '../source-text';
import { elementsOfMarkdown } from './updoc-elements';

export function readMarkdown(input: SourceInput, { mode }: ParseOptions): ParsedMarkdown {
  const { value, problems } = sourceText(input, charsetOf(input.contentType));
  const text = value.replace(/\r\n?/g, '\n');
  return { type: 'markdown', mode, totalPages: 1, problems, elements: elementsOfMarkdown(text), text };
}
