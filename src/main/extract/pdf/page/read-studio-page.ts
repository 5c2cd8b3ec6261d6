import { transformRect, type Matrix, type Rect } from '../geometry';
import { displayOf } from '../open-document';
import { boundsOf, readPageObjects, TEXT_OBJECT } from '../page-objects';
import type { Pdfium } from '../pdfium';
import { withDrawnPictures } from './drawn-pictures';
import { withoutOverprints } from './overprints';
import { readDrawing } from './read-drawing';
import { noTags, readTags } from './read-tags';
import { readDrafts, toWord, type Link } from './read-words';
import { areTagsSound } from './sound-tags';
import { NO_TAG, type StudioPage, type StyledWord } from './studio-page';
import { isTextLayer, withEvenSizes } from './text-layer';
import { visibleOnly, withoutTracking } from './tidy-words';

const URI_ACTION = 3;
const MAX_LINKS = 2000;

/** Links to addresses. One to another page of the file would lead nowhere on a site. */
function readLinks(pdfium: Pdfium, document: number, page: number, toDisplay: Matrix): Link[] {
  const { raw, out, integer, wrapped } = pdfium;
  const links: Link[] = [];
  for (let position = 0; links.length < MAX_LINKS;) {
    wrapped.pdfium.HEAP32[out >>> 2] = position;
    if (!raw.FPDFLink_Enumerate(page, out, out + 4)) break;
    position = integer(0);
    const link = integer(1);
    const action = raw.FPDFLink_GetAction(link);
    if (!action || raw.FPDFAction_GetType(action) !== URI_ACTION) continue;
    const bytes = pdfium.bytes((buffer, size) => raw.FPDFAction_GetURIPath(document, action, buffer, size));
    const url = Buffer.from(bytes.subarray(0, -1))
      .toString()
      .trim()
      .replace(/^www\./, 'https://www.');
    if (url && raw.FPDFLink_GetAnnotRect(link, out)) links.push({ ...transformRect(pdfium.rect(), toDisplay), url });
  }
  return links;
}

/** InDesign keeps the places where a word could have been broken as hyphens of no width. */
const isHiddenHyphen = ({ text, left, right }: StyledWord): boolean =>
  right - left < 0.1 && (text === '-' || text === '\u00AD');

export function readStudioPage(
  pdfium: Pdfium,
  document: number,
  page: number,
  number: number,
  ignoresTags: boolean,
): StudioPage {
  const { toDisplay, width, height } = displayOf(pdfium, page);
  const bounds = { left: 0, bottom: 0, right: width, top: height };
  const objects = readPageObjects(pdfium, page, toDisplay, true);
  const { tags, tables, tagOf } = ignoresTags ? noTags() : readTags(pdfium, page);
  const context = { toDisplay, bounds, objects, tagOf };
  const links = readLinks(pdfium, document, page, toDisplay);
  const { shapes, ...drawing } = readDrawing(pdfium, context, tags, number);

  const textPage = pdfium.raw.FPDFText_LoadPage(page);
  const drafts = readDrafts(pdfium, textPage, context, links);
  pdfium.raw.FPDFText_ClosePage(textPage);
  const painted = (): Rect[] =>
    objects.filter(({ type }) => type !== TEXT_OBJECT).map((object) => boundsOf(pdfium, object));
  const isRecognised = isTextLayer(drafts, bounds, drawing.pictures);
  const visible = isRecognised ? withEvenSizes(drafts) : visibleOnly(drafts, painted);
  // The picture of a page whose words have been read is not more content.
  if (isRecognised) drawing.pictures = [];
  const words: StyledWord[] = [];
  for (const draft of withoutTracking(withoutOverprints(visible))) {
    const word = toWord(draft);
    if (word.text !== '' && !isHiddenHyphen(word)) words.push(word);
  }

  const isSound = tags.length > 0 && areTagsSound(words, new Set(tables.flat(2).flatMap((cell) => cell.tags)));
  if (!isSound && tags.length > 0) for (const word of words) word.tag = NO_TAG;
  const read = {
    number,
    width,
    height,
    words,
    panels: [],
    pathCount: 0,
    isScan: words.length === 0 && drawing.pictures.length > 0,
    ...drawing,
    tags: isSound ? tags : [],
    taggedTables: isSound ? tables : [],
  };
  return isRecognised ? read : withDrawnPictures(read, shapes, tags);
}
