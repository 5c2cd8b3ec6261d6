import type { Block, Picture } from '../../shared/content';
import type { BlockProperty } from '../../shared/files/destination-file';
import type { Mode } from '../../shared/files/studio-file';
import { flatMap } from '../../shared/flatten';
import type { FilledField } from '../../shared/page-preview';
import { sameText } from '../../shared/slug';
import { isLettered, withLettersWritten } from '../content/list-marks';
import { renderHtml, renderText, resolveMarkup } from '../content/render';
import { toText } from '../content/to-text';
import { holdsNumericDate, parseDate } from './parse-date';
import { parseNumber } from './parse-number';

interface ConversionScope {
  mode: Mode;
  locale: string | null;
}

/** A `complaint` completes "The field …". Without a value, the blueprint's stays. */
export type Converted = Partial<Pick<FilledField, 'value' | 'text' | 'pictures'>> & { complaint?: string };

const YES = /^(yes|y|true|on|1|x|ja|oui|s[iíì]|sim|tak|да|[✓✔☑☒])(?![\p{L}\p{N}])/iu;
const NO = /^(no|n|not|none|false|off|0|nein|nee|nej|non|não|nie|нет|[✗✘☐])(?![\p{L}\p{N}])/iu;
const SET_LOCALE = 'set the workflow’s locale';

const quoted = (text: string): string => `“${text.length > 60 ? `${text.slice(0, 60)}…` : text}”`.replace(/\s+/g, ' ');

const picturesIn = (blocks: Block[]): Picture[] =>
  flatMap(blocks, (block) => (block.kind === 'image' ? [block.picture] : []));

const listed = (text: string): string[] => [
  ...new Set(
    text
      .split(/[,;\n\t·•|]/)
      .map((item) => item.trim())
      .filter(Boolean),
  ),
];

function toNumber(text: string, locale: string | null): Converted {
  const parsed = parseNumber(text, locale);
  if (!parsed) return { complaint: `needs a number, and ${quoted(text)} has none` };
  const { number, isAmbiguous } = parsed;
  const complaint = isAmbiguous
    ? `reads ${quoted(text)} as the fraction ${number}; if the point separates thousands, ${SET_LOCALE}`
    : undefined;
  return { value: number, text: String(number), complaint };
}

function toDate(text: string, locale: string | null): Converted {
  const date = parseDate(text, locale);
  if (date) return { value: { date, timeZone: null }, text: date };
  if (!locale && holdsNumericDate(text))
    return { complaint: `cannot tell the day from the month in ${quoted(text)}: ${SET_LOCALE}` };
  const hint = !locale && /\d{4}/.test(text) ? `; if it is not in English, ${SET_LOCALE}` : '';
  return { complaint: `needs a date, and ${quoted(text)} has no valid one${hint}` };
}

function toChoices(text: string, options: string[]): Converted {
  const wanted = options.some((option) => sameText(option, text)) ? [text] : listed(text);
  const optionFor = (item: string): string | undefined =>
    options.length > 0 ? options.find((option) => sameText(option, item)) : item;
  const chosen = flatMap(wanted, (item) => optionFor(item) ?? []);
  const unknown = wanted.filter((item) => optionFor(item) === undefined);
  const complaint =
    unknown.length > 0 ? `has no option ${quoted(unknown.join(', '))}: it offers ${options.join(', ')}` : undefined;
  return { ...(chosen.length > 0 && { value: chosen, text: chosen.join(', ') }), complaint };
}

function toRichText(blocks: Block[], mode: Mode): Converted {
  const plain = resolveMarkup(blocks);
  const pictures = mode === 'studio' ? picturesIn(blocks) : [];
  return {
    value: { markup: renderHtml(blocks, mode), blocks: { contentData: [], settingsData: [], expose: [], layout: {} } },
    text: toText(plain),
    ...(pictures.length > 0 && { pictures }),
  };
}

function toMedia(blocks: Block[]): Converted {
  const [picture] = picturesIn(blocks);
  if (!picture) return { complaint: 'picks media, and what is mapped to it holds no picture' };
  const name = picture.alt || 'Picture';
  return { value: { media: 'picture', name, picture }, text: name };
}

export function convert(
  blocks: Block[],
  { type, options }: BlockProperty,
  { mode, locale }: ConversionScope,
): Converted {
  if (type === 'richText') return toRichText(blocks, mode);
  if (type === 'mediaPicker') return toMedia(blocks);
  const keepsLetters = type === 'textArea' && mode === 'studio' && blocks.filter(isLettered).length > 1;
  const text = renderText(keepsLetters ? withLettersWritten(blocks) : blocks, mode);
  if (text === '') return { complaint: 'takes text, and what is mapped to it holds none' };
  switch (type) {
    case 'number':
      return toNumber(text, locale);
    case 'date':
      return toDate(text, locale);
    case 'toggle':
      if (!YES.test(text) && !NO.test(text)) return { complaint: `needs yes or no, and got ${quoted(text)}` };
      return { value: YES.test(text), text: YES.test(text) ? 'Yes' : 'No' };
    case 'dropdown':
      return toChoices(text, options ?? []);
    case 'tags':
      return toChoices(text, []);
    case 'unsupported':
      return { complaint: 'uses an editor that cannot be filled, and keeps the blueprint’s value' };
    default: {
      const value = type === 'text' && mode === 'studio' ? text.replace(/\s*[\n\t]\s*/g, ' ') : text;
      return { value, text: value };
    }
  }
}
