import { textOfRuns } from '../../shared/content';
import type { Family, Item } from './family';
import { inlineLabel, kindOf, levelOf } from './traits';
import { spellingLikeness, squeeze, wordsOf } from './words';

/** Text that names what comes next: a heading, the label of a value, or the head of a row or column. */
interface Caption {
  text: string;
  /** Only captions of one sort can stand in for each other. */
  sort: string;
  item: Item;
}

const LIKELY_RESPELLING = 0.35;

function captionsOf(item: Item): Caption[] {
  const { body, isBold, color } = item.element;
  const caption = (sort: string) => (text: string) => ({ text, sort, item });
  if (body?.kind === 'table') {
    const texts = body.rows.map((row) => row.map(({ runs }) => textOfRuns(runs)));
    return [
      ...texts.map(([first = '']) => first).map(caption('row')),
      ...(texts[0] ?? []).slice(1).map(caption('column')),
    ];
  }
  const labels = item.text.split('\n').flatMap((line) => inlineLabel(line) ?? []);
  const own =
    kindOf(item) === 'heading'
      ? `heading ${levelOf(item)}`
      : `${kindOf(item)} ${isBold} ${color} ${item.element.htmlTag}`;
  const isShort =
    kindOf(item) === 'heading' || (labels.length === 0 && item.squeezed !== '' && wordsOf(item.text).length <= 5);
  return [...(isShort ? [caption(own)(item.text)] : []), ...labels.map(caption('label'))];
}

const same = (a: Caption, b: Caption): boolean => squeeze(a.text) === squeeze(b.text);

/** Finds what other samples write where one has "Price": the caption that stands in its place among those they share. */
export class Wordings {
  private readonly captions = new Map<string, Caption[]>();

  constructor(private readonly family: Family) {
    for (const sample of family.samples) this.captions.set(sample, family.itemsOf(sample).flatMap(captionsOf));
  }

  /** The caption `text` of `item`, as each sample that lacks it words it. */
  elsewhere(item: Item, text: string, lacks: (sample: string) => boolean): Caption[] {
    const known = this.captions
      .get(item.sample)
      ?.find((one) => one.item === item && squeeze(one.text) === squeeze(text));
    if (!known) return [];
    // Two captions that stand in one document name different things.
    const rivals = new Set(
      [...this.captions.values()]
        .filter((all) => all.some((one) => same(one, known)))
        .flat()
        .map(({ text: own }) => squeeze(own)),
    );
    return this.family.samples
      .filter((sample) => sample !== item.sample && lacks(sample))
      .flatMap((sample) => this.counterpart(known, sample, (other) => !rivals.has(squeeze(other.text))) ?? []);
  }

  private counterpart(known: Caption, sample: string, isFree: (other: Caption) => boolean): Caption | undefined {
    const alike = (name: string): Caption[] =>
      (this.captions.get(name) ?? []).filter(
        ({ sort, item }) => sort === known.sort && item.ruleKey === known.item.ruleKey,
      );
    const [ours, theirs] = [alike(known.item.sample), alike(sample)];
    const placeIn = (caption?: Caption): number => (caption ? theirs.findIndex((other) => same(caption, other)) : -1);
    const at = ours.indexOf(known);
    const from = ours.findLastIndex((one, index) => index < at && placeIn(one) >= 0);
    const next = ours.findIndex((one, index) => index > at && placeIn(one) >= 0);
    const ourGap = ours.slice(from + 1, next < 0 ? undefined : next);
    const unshared = theirs.filter((other) => !ours.some((one) => same(one, other)));
    const theirGap = theirs
      .slice(placeIn(ours[from]) + 1, next < 0 ? undefined : placeIn(ours[next]))
      .filter((one) => unshared.includes(one));

    const closest = (among: Caption[], to: Caption): Caption | undefined =>
      among
        .filter((one) => spellingLikeness(one.text, to.text) >= LIKELY_RESPELLING)
        .sort((a, b) => spellingLikeness(b.text, to.text) - spellingLikeness(a.text, to.text))[0];
    const respelt = closest(unshared.filter(isFree), known);
    if (respelt && closest(ours, respelt) === known) return respelt;
    const free = theirGap.filter((one) => isFree(one) && [undefined, known].includes(closest(ourGap, one)));
    const inPlace = theirGap[ourGap.indexOf(known)];
    if (ourGap.length === theirGap.length && inPlace && free.includes(inPlace)) return inPlace;
    return free.length === 1 && theirGap.length >= ourGap.length ? free[0] : undefined;
  }
}
