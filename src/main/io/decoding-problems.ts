import { warning, type Problem } from '../../shared/problem';
import type { DecodedText } from './decode-text';

/** Western languages have no such runs; Cyrillic, Greek or Chinese read as Windows-1252 is full of them. */
const GARBLED_RUN = /[\u00A1-\u00FF]{5}/;

/** Warns where decoding a file had to guess or give up. */
export function decodingProblems({ text, encoding }: DecodedText, file: string): Problem[] {
  function at(index: number, code: string, what: string): Problem[] {
    if (index < 0) return [];
    const line = text.slice(0, index).split('\n').length;
    return [warning(code, `Line ${line} of ${file} ${what}; save the original as UTF-8.`, { file, line })];
  }
  const garbled = encoding === 'windows-1252' ? text.search(GARBLED_RUN) : -1;
  return [
    ...at(text.indexOf('\uFFFD'), 'character-lost', 'has a character that cannot be read, shown as \uFFFD'),
    ...at(garbled, 'encoding-doubtful', 'looks garbled, since the file does not name its encoding'),
  ];
}
