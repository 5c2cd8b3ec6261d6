import { color, serializeRGB } from '@csstools/css-color-parser';
import { parseComponentValue } from '@csstools/css-parser-algorithms';
import { tokenize } from '@csstools/css-tokenizer';
import { hexColor } from '../../measures';
import { MEDIUM_PX, toPixels, type LengthBasis } from './lengths';
import { valueParts } from './parse-css';

// Each reader gives undefined for a value that a browser would reject.

const SIZE_KEYWORDS = new Map(
  Object.entries({
    'xx-small': 9,
    'x-small': 10,
    small: 13,
    medium: 16,
    large: 18,
    'x-large': 24,
    'xx-large': 32,
    'xxx-large': 48,
  }),
);
const SIZE_STEP = 1.2;
const BOLD_WEIGHT = 700;
const ANY_BASIS = { em: MEDIUM_PX, rem: MEDIUM_PX, hundredPercent: MEDIUM_PX };

export function readFontSize(value: string, basis: LengthBasis): number | undefined {
  const keyword = value.toLowerCase();
  if (keyword === 'larger') return basis.hundredPercent * SIZE_STEP;
  if (keyword === 'smaller') return basis.hundredPercent / SIZE_STEP;
  return SIZE_KEYWORDS.get(keyword) ?? toPixels(value, basis);
}

export function readIsBold(value: string): boolean | undefined {
  if (/^(bold|bolder|normal|lighter)$/i.test(value)) return /^bold/i.test(value);
  const weight = Number(value);
  return weight >= 1 && weight <= 1000 ? weight >= BOLD_WEIGHT : undefined;
}

export function readIsItalic(value: string): boolean | undefined {
  return /^(italic$|oblique\b|normal$)/i.test(value) ? !/^normal/i.test(value) : undefined;
}

export function readFirstFamily(value: string): string | undefined {
  const nodes = valueParts(value).map(({ node }) => node);
  const comma = nodes.findIndex((node) => node.type === 'Operator');
  const first = comma < 0 ? nodes : nodes.slice(0, comma);
  if (first[0]?.type === 'String') return first[0].value;
  const words = first.flatMap((node) => (node.type === 'Identifier' ? [node.name] : []));
  return words.length > 0 && words.length === first.length ? words.join(' ') : undefined;
}

/** As #RRGGBB, without its alpha. */
export function readColor(value: string): string | undefined {
  try {
    const component = parseComponentValue(tokenize({ css: value }));
    const parsed = component && color(component);
    const channels = parsed
      ? serializeRGB(parsed)
          .toString()
          .match(/[\d.]+/g)
      : undefined;
    return channels ? hexColor(...channels.slice(0, 3).map((channel) => Math.round(Number(channel)))) : undefined;
  } catch {
    return undefined;
  }
}

/** The longhands that `font: italic bold 12px/1.5 Georgia, serif` stands for. */
export function expandFont(value: string): Record<string, string> | undefined {
  const parts = valueParts(value).map(({ text }) => text.trim());
  const sizeAt = parts.findIndex((part) => readFontSize(part, ANY_BASIS) !== undefined);
  const size = parts[sizeAt];
  const family = parts.slice(parts[sizeAt + 1] === '/' ? sizeAt + 3 : sizeAt + 1).join(' ');
  if (size === undefined || !family) return undefined;
  const before = parts.slice(0, sizeAt);
  return {
    'font-size': size,
    'font-family': family,
    'font-weight': before.find(readIsBold) ?? 'normal',
    'font-style': before.find(readIsItalic) ?? 'normal',
  };
}
