import { toHtml } from '../../src/main/content/to-html';
import { elementsOfSource } from '../../src/main/extract/sample-extraction';
import { parsedPdf, text, type TinyPage } from './tiny-pdf';

type Page = string[] | TinyPage;

/** Lines one under another, 12 points apart unless told. */
export const lines = (
  texts: string[],
  x: number,
  top: number,
  { pitch = 12, ...style }: Parameters<typeof text>[3] & { pitch?: number } = {},
) => texts.map((words, at) => text(words, x, top - at * pitch, style));

export const studioElements = async (...pages: Page[]) => elementsOfSource(await parsedPdf(pages, 'studio'));

export const studioTexts = async (...pages: Page[]) => (await studioElements(...pages)).map((element) => element.text);

export const studioHtml = async (...pages: Page[]) => toHtml((await studioElements(...pages)).map(({ body }) => body!));

/** Three lines of about equal length that end a sentence, to give a page its body text. */
export const PROSE = [
  'The route follows the old road over the moor and',
  'drops to the harbour in good time for a pot of tea',
  'at the inn.',
];
export const PROSE_TEXT = PROSE.join(' ');
