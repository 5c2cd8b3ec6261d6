import type { SourceType } from '../../shared/files/identity-file';
import { Failure, messageOf, warning, type Problem } from '../../shared/problem';
import { TooDeep } from './limits';
import type { ParsedSource, ParseOptions } from './parsed-source';
import { sniffType } from './sniff-type';
import type { SourceInput } from './source-input';
import { SOURCE_NOUNS, typeOfName } from './source-kinds';
import { unreadable } from './unreadable';

type Reader = (input: SourceInput, options: ParseOptions) => ParsedSource | Promise<ParsedSource>;

/** Loaded on demand: no source pays for the libraries of another format. */
export const READERS: Record<SourceType, () => Promise<Reader>> = {
  async pdf() {
    const { loadPdfium } = await import('./pdf/pdfium');
    const [, { readPdf }] = await Promise.all([loadPdfium(), import('./pdf/read-pdf')]);
    return readPdf;
  },
  web: async () => (await import('./web/read-web')).readWeb,
  markdown: async () => (await import('./markdown/read-markdown')).readMarkdown,
  doc: async () => (await import('./word/read-word')).readWord,
};

/** A download that failed is often an error page under the document's name. */
function misnamed({ name, url }: SourceInput, type: SourceType): Problem[] {
  const claimed = url ? undefined : typeOfName(name);
  if (!claimed || claimed === type) return [];
  const message = `${name} is named like ${SOURCE_NOUNS[claimed]}, but is ${SOURCE_NOUNS[type]} and was read as such.`;
  return [warning('misleading-extension', message, { file: name })];
}

function textless({ name }: SourceInput, parsed: ParsedSource): Problem[] {
  if (parsed.type === 'pdf' || parsed.elements.length > 0) return [];
  const hint = parsed.type === 'web' ? '; text that scripts add, or that sits inside a form, is not read' : '';
  return [warning('no-text', `No text was found in ${name}${hint}.`, { file: name })];
}

/** Parses in this process, without limits. Hosts use the parser pool. */
export async function parseSource(input: SourceInput, options: ParseOptions): Promise<ParsedSource> {
  const type = sniffType(input, options.expectedType);
  const read = await READERS[type]();
  try {
    const parsed = await read(input, options);
    return { ...parsed, problems: [...misnamed(input, type), ...parsed.problems, ...textless(input, parsed)] };
  } catch (thrown) {
    if (thrown instanceof Failure) throw thrown;
    const isTooDeep = thrown instanceof TooDeep || (thrown instanceof RangeError && /call stack/.test(thrown.message));
    if (isTooDeep) throw unreadable('source-too-deep', input.name, new TooDeep().message);
    throw unreadable('parser-failed', input.name, `the reader failed (${messageOf(thrown)})`);
  }
}
