import { calc } from '@csstools/css-calc';

export const VIEWPORT = { width: 1920, height: 1080 };
export const MEDIUM_PX = 16;
export const POINTS_PER_PIXEL = 0.75;

/** What the relative units stand for, in pixels. */
export interface LengthBasis {
  em: number;
  rem: number;
  hundredPercent: number;
}

const ABSOLUTE_UNITS = { px: 1, pt: 96 / 72, pc: 16, in: 96, cm: 96 / 2.54, mm: 96 / 25.4, q: 96 / 101.6 };
const [VW, VH] = [VIEWPORT.width / 100, VIEWPORT.height / 100];
const VIEWPORT_UNITS = { vw: VW, vi: VW, vmax: VW, vh: VH, vb: VH, vmin: VH };
const DIMENSION = /(?<![\w.])((?:\d*\.)?\d+(?:e[+-]?\d+)?)([a-z]+|%)/g;

/** The library throws on brackets that don't pair up, where a browser ignores the value. */
function solve(expression: string): string {
  try {
    return calc(expression);
  } catch {
    return '';
  }
}

/** Any length, with calc(), min(), max() and clamp(). Undefined for anything else. */
export function toPixels(length: string, { em, rem, hundredPercent }: LengthBasis): number | undefined {
  const relative = { em, rem, ex: em / 2, ch: em / 2, '%': hundredPercent / 100 };
  const units = new Map(Object.entries({ ...ABSOLUTE_UNITS, ...VIEWPORT_UNITS, ...relative }));
  const inPixels = length.toLowerCase().replace(DIMENSION, (whole, amount: string, unit: string) => {
    const size = units.get(unit.replace(/^[sld](?=v)/, ''));
    return size === undefined ? whole : `${Number(amount) * size}px`;
  });
  const solved = inPixels.includes('(') ? solve(inPixels) : inPixels;
  return /^(\+?[\d.]+px|0)$/.test(solved) ? parseFloat(solved) : undefined;
}
