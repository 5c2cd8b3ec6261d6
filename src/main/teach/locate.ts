import { resolveMarkup } from '../content/render';
import { toText } from '../content/to-text';
import { datesIn, parseDate } from '../map/parse-date';
import { NUMBER, parseNumber } from '../map/parse-number';
import type { Item } from './family';
import { kindOf } from './traits';
import { squeeze, wordLikeness, wordsOf } from './words';

/** Part or all of one item's text. */
export interface Mark {
  item: Item;
  start: number;
  end: number;
}

/** One place where a value stands: a mark, or a stretch of them. */
export type Occurrence = [Mark, ...Mark[]];

const MOST_SKIPPED = 4;
const MOST_OCCURRENCES = 200;
export const RETYPED_LIKENESS = 0.8;

export const wholeOf = (item: Item): Mark => ({ item, start: 0, end: item.text.length });

export const textOf = ({ item, start, end }: Mark): string => item.text.slice(start, end);

export const isWhole = (mark: Mark): boolean => textOf(mark).trim() === mark.item.text.trim();

/** Where in the text each character of its squeezed form came from. */
function originsOf(text: string): { start: number; end: number }[] {
  return [...text.matchAll(/\P{M}\p{M}*/gu)].flatMap(({ index, 0: char }) =>
    Array.from({ length: squeeze(char).length }, () => ({ start: index, end: index + char.length })),
  );
}

/** Takes in the punctuation that the value has at its ends, and a full stop that ends the item. */
function widened({ item, start, end }: Mark, value: string): Mark {
  const [, lead = '', tail = ''] = /^([^\p{L}\p{N}]*)[^]*?([^\p{L}\p{N}]*)$/u.exec(value.trim()) ?? [];
  const before = /[^\p{L}\p{N}\t\n]*$/u.exec(item.text.slice(0, start))?.[0] ?? '';
  const after = /^[^\p{L}\p{N}\t\n]*/u.exec(item.text.slice(end))?.[0] ?? '';
  const endsItem =
    end + after.length === item.text.length && /^[.!?…\s]*$/.test(after) && (tail !== '' || wordsOf(value).length > 5);
  return {
    item,
    start: start - Math.min(before.length, lead.length),
    end: end + (endsItem ? after.length : Math.min(after.length, tail.length)),
  };
}

function markAt(item: Item, from: number, length: number, value: string): Mark | undefined {
  const origins = originsOf(item.text);
  const [start, end] = [origins[from]?.start, origins[from + length - 1]?.end];
  if (start === undefined || end === undefined) return undefined;
  const splitsWord = (at: number): boolean =>
    at > 0 && /^(?:[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}]{2}|\d{2})/u.test(item.text.slice(at - 1, at + 1));
  return splitsWord(start) || splitsWord(end) ? undefined : widened({ item, start, end }, value);
}

function within(item: Item, wanted: string, value: string): Occurrence[] {
  const found: Occurrence[] = [];
  for (let at = item.squeezed.indexOf(wanted); at >= 0; at = item.squeezed.indexOf(wanted, at + 1)) {
    const mark = markAt(item, at, wanted.length, value);
    if (mark) found.push([mark]);
  }
  return found;
}

/** A value that starts in one item, perhaps after a label, and runs through the next ones. */
function stretchFrom(first: Item, wanted: string): Occurrence[] {
  const { squeezed } = first;
  let from = squeezed.indexOf(wanted.charAt(0));
  while (from >= 0 && !wanted.startsWith(squeezed.slice(from))) from = squeezed.indexOf(wanted.charAt(0), from + 1);
  const opening = from === 0 ? wholeOf(first) : from > 0 ? markAt(first, from, squeezed.length - from, '') : undefined;
  let rest = wanted.slice(squeezed.length - from);
  if (!opening || rest === '') return [];

  const marks: Occurrence = [{ ...opening, end: first.text.length }];
  for (let at = first.index + 1, skipped = 0; rest !== '' && skipped <= MOST_SKIPPED && at < first.area.length; at++) {
    const next = first.area[at] as Item;
    if (next.squeezed === '' || !rest.startsWith(next.squeezed)) {
      skipped++;
      continue;
    }
    marks.push(wholeOf(next));
    [rest, skipped] = [rest.slice(next.squeezed.length), 0];
  }
  return rest === '' ? [marks] : [];
}

/** Someone who made a page by hand may have changed a word here and there. */
function retyped(items: Item[], value: string): Occurrence[] {
  if (wordsOf(value).length < 6) return [];
  let best: { marks: Mark[]; likeness: number } = { marks: [], likeness: RETYPED_LIKENESS };
  for (const first of items.filter(({ squeezed }) => squeezed !== '')) {
    const marks: Mark[] = [];
    let text = '';
    for (const item of first.area.slice(first.index)) {
      if (item.squeezed === '' || kindOf(item) === 'caption') continue;
      text += ` ${item.text}`;
      if (text.length > value.length * 1.3) break;
      marks.push(wholeOf(item));
      const likeness = text.length > value.length * 0.7 ? wordLikeness(text, value) : 0;
      if (likeness > best.likeness) best = { marks: [...marks], likeness };
    }
  }
  return best.marks.length > 0 ? [best.marks as Occurrence] : [];
}

function numbersEqualTo(item: Item, number: number, locale: string | null): Occurrence[] {
  return [...item.text.matchAll(new RegExp(NUMBER, 'gu'))]
    .filter(([written]) => parseNumber(written, locale)?.number === number)
    .map(({ index, 0: written }) => [{ item, start: index, end: index + written.length }]);
}

/** A date and nothing more, as 2030-04-09. */
export function dateValue(value: string): string | null {
  return /^\d{4}-\d\d-\d\d([T ][\d:.]+(Z|[+-][\d:]+)?)?$/.test(value) || wordsOf(value).length <= 2
    ? parseDate(value, null)
    : null;
}

export const numberValue = (value: string): number | null =>
  /^-?(0|[1-9]\d*)(\.\d+)?$/.test(value) ? Number(value) : null;

/** A value without its HTML or Markdown. */
export const plainValue = (value: string): string =>
  toText(resolveMarkup([{ kind: 'paragraph', runs: [{ text: value, markup: true }], elementIds: [] }]));

function spelt(items: Item[], value: string): Occurrence[] {
  const wanted = squeeze(value);
  return wanted === '' ? [] : items.flatMap((item) => [...within(item, wanted, value), ...stretchFrom(item, wanted)]);
}

/** Every place where a value stands, however its spacing, markup, number or date is written. */
export function locate(items: Item[], given: string, locale: string | null): Occurrence[] {
  const value = given.trim();
  const [number, date] = [numberValue(value), dateValue(value)];
  const plain = (): string => plainValue(value);
  const datesEqual = (item: Item): Occurrence[] =>
    [...datesIn(item.text, locale)]
      .filter((found) => found.date === date)
      .map(({ start, end }) => [{ item, start, end }]);
  const attempts =
    number === null
      ? [
          () => spelt(items, value),
          () => (date ? items.flatMap(datesEqual) : []),
          () => spelt(items, plain()),
          () => retyped(items, plain()),
        ]
      : [() => items.flatMap((item) => numbersEqualTo(item, number, locale))];
  for (const attempt of attempts) {
    const found = attempt();
    if (found.length > 0) return found.slice(0, MOST_OCCURRENCES);
  }
  return [];
}
