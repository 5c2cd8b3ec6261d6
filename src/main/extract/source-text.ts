import type { Outcome } from '../../shared/problem';
import { decodeText } from '../io/decode-text';
import { decodingProblems } from '../io/decoding-problems';
import type { SourceInput } from './source-input';

/** The text of a web page or of Markdown. */
export function sourceText({ name, bytes }: SourceInput, declared: string | undefined): Outcome<string> {
  const decoded = decodeText(bytes, declared);
  return { value: decoded.text.replaceAll('\0', ''), problems: decodingProblems(decoded, name) };
}
