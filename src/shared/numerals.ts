import type { ListItem, Numbering } from './content';

type Count = Pick<ListItem, 'number' | 'numbering'>;

const ROMAN_DIGITS = [
  ' m mm mmm',
  ' c cc ccc cd d dc dcc dccc cm',
  ' x xx xxx xl l lx lxx lxxx xc',
  ' i ii iii iv v vi vii viii ix',
].map((place) => place.split(' '));
const LARGEST_NUMERAL = 3999;
const LETTERS = 'abcdefghijklmnopqrstuvwxyz';

const roman = (number: number): string =>
  [...String(number).padStart(ROMAN_DIGITS.length, '0')].map((digit, at) => ROMAN_DIGITS[at]?.[Number(digit)]).join('');

const letters = (number: number): string =>
  number < 1 ? '' : letters(Math.floor((number - 1) / LETTERS.length)) + LETTERS.charAt((number - 1) % LETTERS.length);

export const asNumbering = (type: unknown): Numbering | undefined =>
  (['a', 'A', 'i', 'I'] as const).find((known) => known === type);

/** As a browser writes it, which falls back on figures for a number that has no such numeral. */
export function numeralOf(number: number, numbering?: Numbering): string {
  if (!numbering || !(number >= 1 && number <= LARGEST_NUMERAL)) return String(number);
  const numeral = numbering.toLowerCase() === 'i' ? roman(number) : letters(number);
  return numbering === 'A' || numbering === 'I' ? numeral.toUpperCase() : numeral;
}

/** What stands before an item: `•`, `3.` or `iii.`. */
export const markOf = ({ number, numbering }: Count): string =>
  number === undefined ? '•' : `${numeralOf(number, numbering)}.`;

/** Only what is set, so that it can be spread into an item. */
export const counted = (number?: number, numbering?: Numbering): Count =>
  number === undefined ? {} : { number, ...(numbering && { numbering }) };
