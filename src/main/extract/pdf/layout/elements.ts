import type { BlockBody, Run, TableCell } from '../../../../shared/content';
import type { Fragment, SourceElement } from '../../../../shared/element';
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
import { firstLine, tagOf, type Cell, type Part, type TextPart } from './parts';
import { listingOf, runsOfPart } from './runs';

/** What is known of the whole document, so that any part of it reads the same. */
export interface Conventions {
  bodies: BodyStyles;
  join: JoinLines;
  levelOf: LevelOf;
}

function cellOf({ paragraphs, isHeader, colSpan, rowSpan }: Cell, { join, bodies: [body] }: Conventions): TableCell {
  const options = { join, keepsMarker: true, plain: { bold: isHeader, code: body.isMonospaced } };
  const runs = paragraphs.flatMap((part, at): Run[] => [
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
    const number = first.marker?.number;
    return { kind: 'listItem', depth: depths.next(first), ...(number !== undefined && { number }), runs };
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

function fontOf(part: Part): Partial<SourceElement> {
  if (part.kind === 'picture') return {};
  const words: StyledWord[] = [];
  for (const line of part.lines) words.push(...line.words.slice(line.marker?.wordCount));
  const { fontSize, fontName, color } = dominantStyle(words);
  const isMostly = (has: (word: StyledWord) => boolean): boolean =>
    words.reduce((lead, word) => lead + (has(word) ? word.text.length : -word.text.length), 0) > 0;
  return {
    fontSize: roundToTenth(fontSize),
    fontName,
    color,
    isBold: isMostly((word) => word.isBold),
    isItalic: isMostly((word) => word.isItalic),
  };
}

export const rectOnPage = (placed: Rect & { frame: Frame }): Rect => transformRect(placed, placed.frame.toPage);

function placeOf(part: Part): Partial<SourceElement> {
  const pieces = (part.kind === 'picture' ? [part] : part.lines).map((piece) => ({
    page: piece.frame.page.number,
    rect: rectOnPage(piece),
  }));
  const page = part.frame.page.number;
  const boxOn = (number: number): Fragment['box'] =>
    toBox(unionOf(pieces.filter((piece) => piece.page === number).map(({ rect }) => rect)));
  const fragments =
    part.kind === 'text'
      ? pieces.map((piece) => ({ page: piece.page, box: toBox(piece.rect) }))
      : [...new Set(pieces.map((piece) => piece.page))].map((number) => ({ page: number, box: boxOn(number) }));
  return { page, boundingBox: boxOn(page), fragments };
}

/** Ids count on from `countBefore`, so that they stay unique across areas. */
export function elementsOfParts(parts: Part[], conventions: Conventions, countBefore = 0): SourceElement[] {
  const depths = new ListDepths();
  return parts.map((part, at) => {
    const body = bodyOf(part, conventions, depths);
    const id = `p${part.frame.page.number}-e${countBefore + at + 1}`;
    return flowElement(id, textOfBlock(body), { ...placeOf(part), ...fontOf(part), body });
  });
}
