import { PICTURE_SCHEME } from '../../../shared/page-preview';
import { Failure } from '../../../shared/problem';
import { safePage } from '../../content/safe-page';
import { toHtml } from '../../content/to-html';
import type { Parser } from '../../extract/parsed-source';
import { bufferOf, type SourceInput } from '../../extract/source-input';
import { parseStylesheet } from '../../extract/web/css/parse-css';
import { importedSheet, sheetsOfPage, type SheetReference } from '../../extract/web/css/sheet-references';
import { parseHtml } from '../../extract/web/dom';

const OPTIONS = { mode: 'studio' } as const;
const MOST_PICTURES = 40;

/** For a document that brings no styles of its own. */
const PLAIN_STYLES = `
  body { max-width: 46em; margin: 0 auto; padding: 24px 32px; font: 15px/1.55 system-ui, sans-serif; color: #1a2036 }
  h1, h2, h3 { line-height: 1.25 } img { max-width: 100% } pre { white-space: pre-wrap }
  table { border-collapse: collapse } td, th { padding: 4px 8px; border: 1px solid #c4cad9; text-align: start }
  blockquote { margin-inline: 0; padding-inline-start: 12px; border-inline-start: 3px solid #c4cad9 }`;

/** In the order of the cascade, each after those that it imports. */
function sheetTexts(input: SourceInput, reference: SheetReference, seen: Set<string>): string[] {
  let sheet = 'css' in reference ? reference : undefined;
  if ('url' in reference && reference.url && !seen.has(reference.url)) {
    seen.add(reference.url);
    const fetched = input.stylesheets?.[reference.url];
    if (fetched && 'text' in fetched) sheet = { css: fetched.text, base: fetched.url };
  }
  if (!sheet) return [];
  const { css, base } = sheet;
  const imports = css.includes('@import')
    ? parseStylesheet(css).flatMap((node) => importedSheet(node, base) ?? [])
    : [];
  return [...imports.flatMap((imported) => sheetTexts(input, imported, seen)), css];
}

async function withPictures(html: string, refs: string[], input: SourceInput, parser: Parser): Promise<string> {
  let result = html;
  for (const ref of refs.slice(0, MOST_PICTURES)) {
    // One that cannot be read shows its alternative text.
    const picture = await parser.picture(input, ref, OPTIONS).catch(() => null);
    const address = picture && `data:${picture.mediaType};base64,${bufferOf(picture.bytes).toString('base64')}`;
    if (address) result = result.replaceAll(`src="${PICTURE_SCHEME}${ref}"`, `src="${address}"`);
  }
  return result;
}

export async function pageOfSource(input: SourceInput, parser: Parser): Promise<string> {
  const parsed = await parser.parse(input, OPTIONS);
  if (parsed.type === 'pdf') throw new Failure('wrong-source-type', `${input.name} is a PDF, which is drawn by page.`);
  if (parsed.type === 'web') {
    const seen = new Set<string>();
    const sheets = sheetsOfPage(parseHtml(parsed.html), input.url).flatMap((sheet) => sheetTexts(input, sheet, seen));
    return safePage(parsed.html, sheets.length > 0 ? sheets : [PLAIN_STYLES]);
  }
  const blocks = parsed.elements.flatMap(({ body }) => (body ? { ...body, elementIds: [] } : []));
  const refs = blocks.flatMap((block) => (block.kind === 'image' && !block.picture.url ? block.picture.ref : []));
  return safePage(await withPictures(toHtml(blocks), refs, input, parser), [PLAIN_STYLES]);
}
