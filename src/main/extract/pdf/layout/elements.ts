import type { BlockBody, Run, TableCell } from '../../../../shared/content';
import type { Fragment, SourceElement } from '../../../../shared/element';
import { flatMap } from '../../../../shared/flatten';
import { counted } from '../../../../shared/numerals';
import { textOfBlock } from '../../../content/to-text';
import { flowElement } from '../../flow-element';
import { roundToTenth } from '../../measures';
import { toBox, transformRect, unionOf, type Rect } from '../geometry';
import type { StyledWord } from '../page/studio-page';
import type { BodyStyles } from './body-style';
import type { LevelOf } from './heading-levels';
import type { JoinLines } from './hyphens';
import { dominantStyle, type Frame } from './line';
import { ListDepths } from './list-depths';
import { isMonospaced } from './looks';
import { firstLine, tagOf, type Cell, type Part, type TextPart, type WrittenPart } from './parts';
import { listingOf, runsOfPart } from './runs';

/** What is known of the whole document, so that any part of it reads the same. */
export interface Conventions {
  bodies: BodyStyles;
  join: JoinLines;
  levelOf: LevelOf;
}

function cellOf({ paragraphs, isHeader, colSpan, rowSpan }: Cell, { join, bodies: [body] }: Conventions): TableCell {
  const options = { join, keepsMarker: true, plain: { bold: isHeader, code: body.isMonospaced } };
  const runs = flatMap(paragraphs, (part, at): Run[] => [
    ...(at > 0 ? [{ text: '\n' }] : []),
    ...runsOfPart(part, options),
  ]);
  return { runs, ...(isHeader && { header: true }), ...(colSpan > 1 && { colSpan }), ...(rowSpan > 1 && { rowSpan }) };
}

function bodyOfText(part: TextPart, { bodies, join, levelOf }: Conventions, depths: ListDepths): BlockBody {
  const [body] = bodies;
  const first = firstLine(part);
  const role = tagOf(first)?.role;
  const level = levelOf(part);
  if (level !== undefined) {
    depths.pass(undefined);
    return {
      kind: 'heading',
      level,
      runs: runsOfPart(part, { join, isHeading: true, plain: { bold: true, code: true } }),
    };
  }
  const isCode = !body.isMonospaced && !first.marker && part.lines.every(isMonospaced);
  const runs = runsOfPart(part, { join, keepsMarker: part.isCaption, plain: { code: body.isMonospaced } });
  if (part.isCaption) return { kind: 'caption', runs };
  if (first.marker || (role === 'item' && !depths.isWithinItem(first) && !/^\d+\.\d/.test(first.text))) {
    const count = counted(first.marker?.number, first.marker?.numbering);
    return { kind: 'listItem', depth: depths.next(first), ...count, runs };
  }
  depths.pass(first);
  if (isCode) return { kind: 'code', runs: [{ text: listingOf(part) }] };
  return { kind: role === 'quote' ? 'quote' : 'paragraph', runs };
}

function bodyOf(part: Part, conventions: Conventions, depths: ListDepths): BlockBody {
  if (part.kind === 'text') return bodyOfText(part, conventions, depths);
  if (part.kind === 'table')
    return { kind: 'table', rows: part.rows.map((row) => row.map((cell) => cellOf(cell, conventions))) };
  const { ref, alt, pixels } = part.picture;
  return { kind: 'image', picture: { ref, alt, ...pixels } };
}

function addFont(element: SourceElement, { lines }: WrittenPart): void {
  const words: StyledWord[] = [];
  let boldLead = 0;
  let italicLead = 0;
  for (const line of lines) {
    for (let at = line.marker?.wordCount ?? 0; at < line.words.length; at++) {
      const word = line.words[at] as StyledWord;
      words.push(word);
      boldLead += word.isBold ? word.text.length : -word.text.length;
      italicLead += word.isItalic ? word.text.length : -word.text.length;
    }
  }
  const { fontSize, fontName, color } = dominantStyle(words);
  element.fontSize = roundToTenth(fontSize);
  element.fontName = fontName;
  element.color = color;
  element.isBold = boldLead > 0;
  element.isItalic = italicLead > 0;
}

export const rectOnPage = (placed: Rect & { frame: Frame }): Rect => transformRect(placed, placed.frame.toPage);

function addPlace(element: SourceElement, part: Part): void {
  const pieces: (Rect & { frame: Frame })[] = part.kind === 'picture' ? [part] : part.lines;
  const rects = pieces.map(rectOnPage);
  const pages = pieces.map(({ frame }) => frame.page.number);
  const boxOn = (page: number): Fragment['box'] => toBox(unionOf(rects.filter((_, at) => pages[at] === page)));
  element.page = part.frame.page.number;
  element.boundingBox = boxOn(element.page);
  element.fragments =
    part.kind === 'text'
      ? rects.map((rect, at) => ({ page: pages[at] as number, box: toBox(rect) }))
      : [...new Set(pages)].map((page) => ({ page, box: boxOn(page) }));
}

/** Ids count on from `countBefore`, so that they stay unique across areas. */
export function elementsOfParts(parts: Part[], conventions: Conventions, countBefore = 0): SourceElement[] {
  const depths = new ListDepths();
  return parts.map((part, at) => {
    const body = bodyOf(part, conventions, depths);
    const element = flowElement(`p${part.frame.page.number}-e${countBefore + at + 1}`, textOfBlock(body));
    addPlace(element, part);
    if (part.kind !== 'picture') addFont(element, part);
    element.body = body;
    return element;
  });
}
