import type { SourceElement } from '../../shared/element';
import type { SourceValues } from '../../shared/evaluation';
import type { Container } from '../../shared/extraction';
import type { SourceType } from '../../shared/files/identity-file';
import type { Mode } from '../../shared/files/studio-file';
import type { Problem } from '../../shared/problem';
import type { Workflow } from '../../shared/workflow';
import type { LaidOutPages } from './pdf/layout/lay-out';
import type { PdfPage } from './pdf/pdf-page';
import type { SourceInput } from './source-input';

interface ParsedBase {
  mode: Mode;
  totalPages: number;
  problems: Problem[];
}

/** A PDF stops short of elements, because they depend on the areas that are drawn. */
export interface ParsedPdf extends ParsedBase {
  type: 'pdf';
  pages: PdfPage[];
  /** In `studio` mode. */
  laidOut?: LaidOutPages;
}

export interface ParsedWeb extends ParsedBase {
  type: 'web';
  elements: SourceElement[];
  containers: Container[];
  html: string;
  /** Where a fetched page came from, which its links are relative to. */
  url?: string;
}

export interface ParsedMarkdown extends ParsedBase {
  type: 'markdown';
  elements: SourceElement[];
  /** With LF line ends. */
  text: string;
}

export interface ParsedWord extends ParsedBase {
  type: 'doc';
  elements: SourceElement[];
  /** The main part of the package, usually word/document.xml. */
  xml: string;
}

/** Plain data that owes nothing to areas, rules or page selection. It is cached and shared: never change it. */
export type ParsedSource = ParsedPdf | ParsedWeb | ParsedMarkdown | ParsedWord;

export interface ParseOptions {
  mode: Mode;
  password?: string;
  /** A source of another type is refused. */
  expectedType?: SourceType;
  /** Reads a tagged PDF by its layout alone. */
  ignoresTags?: boolean;
}

export interface PictureFile {
  bytes: Uint8Array;
  mediaType: string;
}

export interface Parser {
  parse(input: SourceInput, options: ParseOptions): Promise<ParsedSource>;
  /** The picture that a `Picture.ref` of this source names. */
  picture(input: SourceInput, ref: string, options: ParseOptions): Promise<PictureFile>;
  /** Runs the workflow where the source is parsed, which saves copying its words between processes. */
  values(input: SourceInput, workflow: Workflow, options: ParseOptions): Promise<SourceValues>;
  /** Stops reading the sources of this name, where that can be done. */
  cancel?(name: string): void;
  close(): Promise<void>;
}
