import { decodeText } from '../../io/decode-text';
import type { ParsedMarkdown, ParseOptions } from '../parsed-source';
import { charsetOf, type SourceInput } from '../source-input';
import { elementsOfMarkdown } from './updoc-elements';

export function readMarkdown(input: SourceInput, { mode }: ParseOptions): ParsedMarkdown {
  const text = decodeText(input.bytes, charsetOf(input.contentType)).text.replace(/\r\n?/g, '\n');
  return { type: 'markdown', mode, totalPages: 1, problems: [], elements: elementsOfMarkdown(text), text };
}
