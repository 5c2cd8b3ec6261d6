import { warning, type Outcome, type Problem } from '../../shared/problem';
import { decodeText } from '../io/decode-text';
import type { SourceInput } from './source-input';

/** Western languages have no such runs; Cyrillic, Greek or Chinese read as Windows-1252 is full of them. */
const GARBLED_RUN = /[\u00A1-\u00FF]{5}/;

/** The text of a web page or of Markdown, with a warning where decoding had to guess or give up. */
export function sourceText({ name, bytes }: SourceInput, declared: string | undefined): Outcome<string> {
  const { text, encoding } = decodeText(bytes, declared);
  const problems: Problem[] = [];
  function report(index: number, code: string, what: string): void {
    if (index < 0) return;
    const line = text.slice(0, index).split('\n').length;
    problems.push(warning(code, `Line ${line} of ${name} ${what}; save the original as UTF-8.`, { file: name, line }));
  }
  report(text.indexOf('\uFFFD'), 'character-lost', 'has a character that cannot be read, shown as \uFFFD');
  if (encoding === 'windows-1252') {
    report(text.search(GARBLED_RUN), 'encoding-doubtful', 'looks garbled, since the file does not name its encoding');
  }
  return { value: text.replaceAll('\0', ''), problems };
}
