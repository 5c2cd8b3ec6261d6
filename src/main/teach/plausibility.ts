import { parseDate } from '../map/parse-date';
import type { Classroom } from './classroom';
import type { Item } from './family';
import { headingsOver, inlineLabel, isProse, itemAfter, itemBefore, kindOf, styleDistance } from './traits';
import { squeeze, wordsOf } from './words';

/** What a rule gives on one sample: the items that it took, and the text that it made of each. */
export interface Yield {
  items: Item[];
  texts: string[];
}

const DOUBT = {
  nothing: 3.2,
  layoutText: 4,
  otherCaption: 3.5,
  otherPlace: 1.2,
  otherForm: 2.5,
  otherLength: 1.5,
  cutShort: 1.2,
  style: 1.2,
};

const mean = (numbers: number[]): number => numbers.reduce((sum, one) => sum + one, 0) / (numbers.length || 1);

function formOf(text: string): string {
  if (text.length < 40 && parseDate(text, 'en-GB')) return 'date';
  if (!/\p{L}/u.test(text)) return 'figures';
  return wordsOf(text).length <= 3 && /\d/.test(text) ? 'code' : 'words';
}

/** The captions that say what a value is: its heading, and its label. */
function captionsOf(item: Item, text: string): string[] {
  const line =
    item.text
      .slice(0, Math.max(0, item.text.indexOf(text)))
      .split('\n')
      .at(-1) ?? '';
  const before = itemBefore(item);
  const label =
    inlineLabel(line) ??
    (before && kindOf(before) !== 'heading' && wordsOf(before.text).length <= 3 ? before.text : '');
  return [headingsOver(item)[0]?.squeezed ?? '', squeeze(label)];
}

/** Judges, without knowing the answer, how unlike the examples a rule's yield on another sample is. 0 is no doubt. */
export function doubterFor({ family }: Classroom, examples: Yield[]): (yielded: Yield) => number {
  const wanted = examples.flatMap(({ items }) => items);
  const texts = examples.flatMap((example) => example.texts);
  const everything = examples.flatMap(({ items }) => family.itemsOf(items[0]?.sample ?? ''));
  const layoutTexts = new Set(
    everything.filter((item) => !wanted.includes(item) && item.squeezed !== '').map(({ squeezed }) => squeezed),
  );
  const ownCaptions = new Set(wanted.flatMap((item, at) => captionsOf(item, texts[at] ?? '')));
  const labels = everything.flatMap(({ text }) => text.split('\n').map((line) => squeeze(inlineLabel(line) ?? '')));
  const otherCaptions = new Set([...layoutTexts, ...labels].filter((text) => text !== '' && !ownCaptions.has(text)));
  const forms = new Set(texts.map(formOf));
  const lengths = texts.map(({ length }) => length + 5);
  const [shortest, longest] = [Math.min(...lengths), Math.max(...lengths)];
  const isSingle = examples.every(({ items }) => items.length === 1) && !wanted.some(isProse);

  const goesOn = (items: Item[]): boolean => {
    const last = items.at(-1) as Item;
    const next = itemAfter(last);
    return next !== undefined && isProse(next) && styleDistance(last, next) === 0 && !layoutTexts.has(next.squeezed);
  };
  const endsCleanly = wanted.some(isProse) && !examples.some(({ items }) => goesOn(items));

  function doubtOf(item: Item, text: string): number {
    if (kindOf(item) === 'image' && wanted.some((one) => kindOf(one) === 'image')) return 0;
    const length = text.length + 5;
    const [heading = '', label = ''] = captionsOf(item, text);
    // A heading says what whole paragraphs are, but little about a date or a price within one.
    const isCut = text.length < item.text.length;
    return (
      DOUBT.style * Math.min(2, ...wanted.map((one) => styleDistance(one, item))) +
      (layoutTexts.has(squeeze(text)) && !texts.includes(text) ? DOUBT.layoutText : 0) +
      (otherCaptions.has(label) ? DOUBT.otherCaption : 0) +
      (otherCaptions.has(heading) ? (isCut ? DOUBT.otherPlace : DOUBT.otherCaption) : 0) +
      (forms.has(formOf(text)) ? 0 : forms.has('words') || forms.has('code') ? 0.5 : DOUBT.otherForm) +
      (length < shortest / 4 || length > longest * 4 ? DOUBT.otherLength : 0)
    );
  }

  return ({ items, texts: yielded }) => {
    if (items.every((item, at) => yielded[at] === '' && kindOf(item) !== 'image')) return DOUBT.nothing;
    const doubts = items.map((item, at) => doubtOf(item, yielded[at] ?? ''));
    const excess = isSingle ? Math.min(3, items.length - 1) : 0;
    return (mean(doubts) + Math.max(...doubts)) / 2 + excess + (endsCleanly && goesOn(items) ? DOUBT.cutShort : 0);
  };
}
