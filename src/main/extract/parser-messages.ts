import type { SourceValues } from '../../shared/evaluation';
import type { Problem } from '../../shared/problem';
import type { Workflow } from '../../shared/workflow';
import type { ParsedSource, ParseOptions, PictureFile } from './parsed-source';
import type { PackedPdf } from './pdf/packed-pdf';
import type { SourceInput } from './source-input';

export interface ParseRequest {
  input: SourceInput;
  options: ParseOptions;
}

interface PictureRequest extends ParseRequest {
  ref: string;
}

interface ValuesRequest extends ParseRequest {
  workflow: Workflow;
  /** The parser keeps what it parsed, since another workflow may be run on the same source. */
  keepsParsed: boolean;
}

export type ParserRequest = ParseRequest | PictureRequest | ValuesRequest;

export type ParserResult = ParsedSource | PictureFile | SourceValues;

/** A failure travels as data, since messages lose prototypes. */
export type ParserReply = { parsed: ParserResult } | { packed: PackedPdf } | { problem: Problem };
