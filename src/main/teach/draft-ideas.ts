import { textOfRuns } from '../../shared/content';
import { takenOf } from '../shape/match-rules';
import type { Family, Item } from './family';
import { wholeOf, type Mark } from './locate';
import { floats, headingsOver, inlineLabel, isProse, kindOf, levelOf } from './traits';
import { unique, wordsOf } from './words';

/** A stretch that deserves a rule, or headings and their text that deserve a group. */
export type Idea = { name: string; marks: Mark[] } | { name: string; titles: Item[]; texts: Item[] };

const MOST_IDEAS = 30;
const MOST_LABELS = 15;

const whole = (name: string, items: Item[]): Idea[] => (items.length > 0 ? [{ name, marks: items.map(wholeOf) }] : []);

/** The value on each line of "Label: value", or in each row of a table of two columns. */
function labelledValues(item: Item): Idea[] {
  const { body } = item.element;
  if (body?.kind === 'table' ? body.rows.some(({ length }) => length !== 2) : kindOf(item) !== 'paragraph') return [];
  const isHead = (line: string): boolean =>
    body?.kind === 'table' &&
    body.rows.some((row) => row.every(({ header }) => header) && line.startsWith(textOfRuns(row[0]?.runs ?? [])));
  return [...item.text.matchAll(/^(.+?[:\t]\s*)(\S.*)$/gm)].flatMap(({ 0: line, 1: lead = '', index }) => {
    const name = inlineLabel(line);
    const isLabel = name !== undefined && wordsOf(name).length <= 4 && !/\d/.test(name) && !isHead(line);
    return isLabel ? [{ name, marks: [{ item, start: index + lead.length, end: index + line.length }] }] : [];
  });
}

const largest = (items: Item[]): Item[] => takenOf('largest', items, ({ element }) => element);

/** A heading that names a part of every such document, as "Included" does and "Day 2: the moor" does not. */
function isSteady(family: Family, { text, squeezed, sample }: Item): boolean {
  const others = family.samples.filter((name) => name !== sample);
  if (/[\d·|]/.test(text) || wordsOf(text).length > 4) return false;
  return others.length === 0 || others.some((name) => family.itemsOf(name).some((item) => item.squeezed === squeezed));
}

/** Sibling headings that are items of a series: those that count, else those whose words vary, else all subheadings. */
function seriesAmong(family: Family, siblings: Item[], areSubheadings: boolean): Item[] {
  const counted = siblings.filter(({ text }) => /^\D{0,12}\d/.test(text));
  const varying = siblings.filter((heading) => !isSteady(family, heading));
  return (
    [counted, areSubheadings && family.samples.length === 1 ? siblings : varying].find(({ length }) => length > 1) ?? []
  );
}

/** The prose, with any list that it leads into. */
function introductionIn(opening: Item[]): Item[] {
  const taken: Item[] = [];
  for (const item of opening) {
    const continues = kindOf(item) === 'listItem' && taken.at(-1)?.index === item.index - 1;
    if (continues || (kindOf(item) === 'paragraph' && isProse(item))) taken.push(item);
  }
  return taken;
}

/** What the styles of one sample mark out. */
export function ideasIn(family: Family, sample: string): Idea[] {
  const all = family.itemsOf(sample);
  const weightOf = (area: Item[]): number =>
    area.reduce((sum, item) => sum + (isProse(item) ? item.text.length : 0), 0);
  const [main = []] = unique(all.map(({ area }) => area)).sort((a, b) => weightOf(b) - weightOf(a));
  const title =
    [...main, ...all].find((item) => levelOf(item) === 1) ?? largest(all.filter(({ text }) => text !== ''))[0];
  const labelled = main
    .filter((item) => !isProse(item) || kindOf(item) === 'table' || item.text.includes('\n'))
    .flatMap(labelledValues);
  const holders = new Set(labelled.flatMap((idea) => ('marks' in idea ? idea.marks.map(({ item }) => item) : [])));

  const rest = main.filter(
    (item) => item !== title && !floats(item) && (title?.area !== main || item.index > title.index),
  );
  const parents = new Map(rest.map((item) => [item, headingsOver(item)[0]]));
  const childrenOf = (heading?: Item): Item[] => rest.filter((item) => parents.get(item) === heading);
  const textUnder = (heading: Item): Item[] => childrenOf(heading).filter((item) => kindOf(item) !== 'heading');
  const headings = rest.filter((item) => kindOf(item) === 'heading' && textUnder(item).length > 0);

  const series = unique(headings.map((heading) => parents.get(heading))).flatMap((parent) => {
    const isNamed = parent !== undefined && parent !== title && isSteady(family, parent);
    const siblings = headings.filter((heading) => parents.get(heading) === parent);
    const commonest =
      unique(siblings.map(levelOf))
        .map((level) => siblings.filter((one) => levelOf(one) === level))
        .sort((a, b) => b.length - a.length)[0] ?? [];
    const titles = seriesAmong(family, commonest, isNamed);
    return titles.length > 0
      ? [{ name: isNamed ? parent.text : 'Sections', titles, texts: titles.flatMap(textUnder) }]
      : [];
  });
  const inSeries = new Set(series.flatMap(({ titles }) => titles));
  const steady = headings.filter((heading) => !inSeries.has(heading) && isSteady(family, heading));
  const firstSection = Math.min(...[...steady, ...inSeries].map(({ index }) => index));
  const free = (items: Item[]): Item[] => items.filter((item) => !holders.has(item));
  return [
    ...whole('Title', title ? [title] : []),
    ...whole('Introduction', introductionIn(free(rest.filter(({ index }) => index < firstSection)))),
    // A label that recurs within one document names no single field.
    ...labelled
      .filter(({ name }) => labelled.filter((other) => other.name === name).length === 1)
      .slice(0, MOST_LABELS),
    ...steady
      .filter(({ text }) => !series.some(({ name }) => name === text))
      .flatMap((heading) => whole(heading.text.replace(/:$/, ''), free(textUnder(heading)))),
    ...series,
    ...whole('Main picture', largest(main.filter((item) => kindOf(item) === 'image'))),
  ].slice(0, MOST_IDEAS);
}
