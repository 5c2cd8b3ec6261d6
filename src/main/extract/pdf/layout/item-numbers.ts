import type { Numbering } from '../../../../shared/content';
import { flatMap } from '../../../../shared/flatten';
import { numeralOf } from '../../../../shared/numerals';
import { groupBy } from '../../group-by';
import type { Line } from './line';

interface ItemNumber {
  number: number;
  numbering?: Numbering;
}

const NUMBERING = /^(?:\((?=.*\)$))?(\d{1,3}|[a-zA-Z]|[ivx]{2,6}|[IVX]{2,6})[.)]$/;
const ROMAN = Array.from({ length: 39 }, (_, at) => numeralOf(at + 1, 'i'));
/** As often an initial, or a monarch's number at the end of a sentence. */
const CAPITAL_WITH_STOP = /^[A-Z]+\.$/;
/** In ems, since numerals may be set flush right. */
const MAX_SHIFT = 1.5;

export const isNumbering = (text: string): boolean => NUMBERING.test(text);

/** A wide numeral can fill the space that was left for it, and touch its text. */
const TOUCHING_NUMERAL = /^\(?(?:[ivx]{2,6}|[IVX]{2,6})[.)](?=\p{L})/u;

/** The line's first word, or the numeral at its start. */
export function signOf({ words }: Line): string {
  const text = words[0]?.text ?? '';
  return TOUCHING_NUMERAL.exec(text)?.[0] ?? text;
}

export function startsWithNumber(line: Line): boolean {
  if (!/^\(?\w{1,6}[.)]/.test(line.words[0]?.text ?? '')) return false;
  const sign = signOf(line);
  return isNumbering(sign) && (line.words.length > 1 || sign !== line.text);
}

/** `i`, `v` and `x` are both numerals and letters. */
function readingsOf(text: string): ItemNumber[] {
  const sign = NUMBERING.exec(text)?.[1] ?? '';
  if (/\d/.test(sign)) return [{ number: Number(sign) }];
  const small = sign.toLowerCase();
  const readings: ItemNumber[] = [
    { number: ROMAN.indexOf(small) + 1, numbering: sign === small ? 'i' : 'I' },
    { number: sign.length === 1 ? small.charCodeAt(0) - 96 : 0, numbering: sign === small ? 'a' : 'A' },
  ];
  return readings.filter(({ number }) => number > 0);
}

/** The lines of a page that start like a numbered item, in the order in which they are drawn. */
export class ItemNumbers {
  private readonly bySign: Map<string, Line[]>;

  constructor(lines: Line[]) {
    this.bySign = groupBy(lines, (line) => signOf(line).replace(/^(\(?)0+(?=\d)/, '$1'));
  }

  /** The number of a line whose neighbours count with it, or that `isSure` to be an item by its tag or tab. */
  of(line: Line, isSure: boolean): ItemNumber | undefined {
    const readings = readingsOf(signOf(line));
    const distances = readings.map((reading) => this.distanceToNeighbour(line, reading));
    const nearest = Math.min(...distances);
    if (nearest === Infinity) return isSure ? readings[0] : undefined;
    const reading = readings[distances.indexOf(nearest)] as ItemNumber;
    return isSure || !CAPITAL_WITH_STOP.test(signOf(line)) || this.standsInList(line, reading) ? reading : undefined;
  }

  private numbered(like: Line, number: number, numbering: Numbering | undefined): Line[] {
    return this.bySign.get(signOf(like).replace(/\w+/, numeralOf(number, numbering))) ?? [];
  }

  /** A neighbour is nearer for having the same indent, and for being on the side where its number belongs. */
  private distanceToNeighbour(line: Line, { number, numbering }: ItemNumber): number {
    const distances = flatMap([-1, 1], (side) =>
      this.numbered(line, number + side, numbering).map((other) => {
        const lines = Math.abs(other.baseline - line.baseline) / line.size;
        const indent = Math.abs(other.left - line.left) / line.size;
        return (lines + 10 * indent) * (Math.sign(other.order - line.order) === side ? 1 : 100);
      }),
    );
    return Math.min(...distances);
  }

  /** Letters in line with one another that count from A, as initials hardly ever do, or numerals that count at all. */
  private standsInList(line: Line, { number, numbering }: ItemNumber): boolean {
    const isInLine = (other: Line): boolean => Math.abs(other.left - line.left) < MAX_SHIFT * line.size;
    const isThere = (each: number): boolean => this.numbered(line, each, numbering).some(isInLine);
    if (numbering === 'I') return [number - 1, number + 1].some(isThere);
    return Array.from({ length: Math.max(2, number) }, (_, at) => at + 1).every(isThere);
  }
}
