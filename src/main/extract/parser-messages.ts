import type { Problem } from '../../shared/problem';
import type { ParsedSource, ParseOptions, PictureFile } from './parsed-source';
import type { PackedPdf } from './pdf/packed-pdf';
import type { SourceInput } from './source-input';

export interface ParseRequest {
  input: SourceInput;
  options: ParseOptions;
}

export interface PictureRequest extends ParseRequest {
  ref: string;
}

/** A failure travels as data, since messages lose prototypes. */
export type ParseReply = { parsed: ParsedSource | PictureFile } | { packed: PackedPdf } | { problem: Problem };
