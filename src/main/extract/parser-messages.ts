import type { Problem } from '../../shared/problem';
import type { ParsedSource, ParseOptions } from './parsed-source';
import type { SourceInput } from './source-input';

export interface ParseRequest {
  input: SourceInput;
  options: ParseOptions;
}

/** A failure travels as data, since messages lose prototypes. */
export type ParseReply = { parsed: ParsedSource } | { problem: Problem };
