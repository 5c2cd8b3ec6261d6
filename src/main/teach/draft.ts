import { textOfRuns } from '../../shared/content';
import type { Proposal } from '../../shared/proposal';
import { localeOf, type Workflow } from '../../shared/workflow';
import { takenOf } from '../shape/match-rules';
import type { Classroom } from './classroom';
import { Family, type Item, type Sample } from './family';
import { learnField } from './learn-field';
import { learnRepeat } from './learn-repeat';
import { wholeOf, type Mark, type Occurrence } from './locate';
import { floats, headingsOver, inlineLabel, isProse, kindOf, levelOf } from './traits';
import { Wordings } from './wordings';
import { wordsOf } from './words';
import { taughtId } from './write-rules';

/** A stretch that deserves a rule, or headings and their text that deserve a group. */
type Idea = { name: string; marks: Mark[] } | { name: string; titles: Item[]; texts: Item[] };

const MOST_IDEAS = 30;
const LONGEST_EXCERPT = 160;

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

function repeated(name: string, items: Item[]): Idea[] {
  const level = Math.min(...items.map(levelOf));
  const titles = level === Infinity ? [] : items.filter((item) => levelOf(item) === level);
  const texts = items.filter((item) => !titles.includes(item) && !floats(item) && item.index > (titles[0]?.index ?? 0));
  return titles.length > 1 && texts.length > 0 ? [{ name, titles, texts }] : [];
}

function ideasIn(family: Family, sample: string): Idea[] {
  const all = family.itemsOf(sample);
  const weightOf = (area: Item[]): number =>
    area.reduce((sum, item) => sum + (isProse(item) ? item.text.length : 0), 0);
  const [main = []] = [...new Set(all.map(({ area }) => area))].sort((a, b) => weightOf(b) - weightOf(a));
  const title =
    all.find((item) => levelOf(item) === 1) ??
    takenOf(
      'largest',
      all.filter(({ text }) => text !== ''),
      ({ element }) => element,
    )[0];
  const labelled = main
    .filter((item) => !isProse(item) || kindOf(item) === 'table' || item.text.includes('\n'))
    .flatMap(labelledValues);
  const isFree = (item: Item): boolean =>
    item !== title && !floats(item) && !labelled.some((idea) => 'marks' in idea && idea.marks[0]?.item === item);

  const rest = main.filter((item) => item !== title && (title?.area !== main || item.index > title.index));
  const top = Math.min(...rest.map(levelOf));
  const headings = rest.filter((item) => levelOf(item) === top && top < Infinity);
  const opening = rest.filter(
    (item) =>
      item.index < (rest.find((one) => kindOf(one) === 'heading')?.index ?? Infinity) && isProse(item) && isFree(item),
  );
  const recurs = ({ squeezed }: Item): boolean =>
    family.samples.some(
      (other) => other !== sample && family.itemsOf(other).some((item) => item.squeezed === squeezed),
    );
  const under = (heading: Item): Item[] => rest.filter((item) => headingsOver(item).includes(heading));
  // Headings that differ from sample to sample are content themselves, not a layout.
  const areSteady = headings.length < 2 || (family.samples.length > 1 ? headings.some(recurs) : headings.length <= 8);
  const sections = areSteady
    ? headings.flatMap(
        (heading) =>
          [repeated(heading.text, under(heading)), whole(heading.text, under(heading).filter(isFree))].find(
            ({ length }) => length > 0,
          ) ?? [],
      )
    : repeated('Sections', rest);
  const picture = takenOf(
    'largest',
    main.filter((item) => kindOf(item) === 'image'),
    ({ element }) => element,
  );
  return [
    ...whole('Title', title ? [title] : []),
    ...whole('Introduction', opening),
    ...labelled,
    ...sections,
    ...whole('Main picture', picture),
  ].slice(0, MOST_IDEAS);
}

function proposalFor(room: Classroom, idea: Idea, at: number): Proposal[] {
  const marks = 'marks' in idea ? idea.marks : idea.titles.map(wholeOf);
  const excerpt = marks
    .map(({ item, start, end }) => item.text.slice(start, end))
    .join(' · ')
    .slice(0, LONGEST_EXCERPT);
  const shown = {
    name: idea.name,
    excerpt,
    elementIds: ('marks' in idea ? marks.map(({ item }) => item) : [...idea.titles, ...idea.texts]).map(
      ({ element }) => element.id,
    ),
  };
  const id = taughtId(`draft/${at}/${idea.name}`);
  if ('marks' in idea) {
    const learned = learnField(room, { places: [[marks as Occurrence]], counters: [], showsPictures: true });
    return learned ? [{ ...shown, ruleKey: learned.ruleKey, rule: { id, ...learned.rule, role: idea.name } }] : [];
  }
  const property = (alias: string, items: Item[]): Parameters<typeof learnRepeat>[1][number] => ({
    alias,
    places: [{ items, occurrences: items.map((item) => [wholeOf(item)]) }],
  });
  const learned = learnRepeat(room, [property('Heading', idea.titles), property('Text', idea.texts)], []);
  const rules = learned?.rules.map((rule) => ({ id: taughtId(`${id}/${rule.part}`), ...rule })) ?? [];
  return learned ? [{ ...shown, ruleKey: learned.ruleKey, group: { id, name: idea.name, rules } }] : [];
}

/** Rules for what the styles of one sample mark out: its title, introduction, labelled values, sections and picture. */
export function draftRules(workflow: Workflow, samples: Sample[], sample: string): Proposal[] {
  const family = new Family(workflow, samples);
  const ideas = ideasIn(family, sample);
  const titles = ideas.flatMap((idea) =>
    idea.name === 'Title' && 'marks' in idea ? idea.marks.map(({ item }) => item) : [],
  );
  const valueWords = new Set(titles.flatMap(({ text }) => wordsOf(text.toLowerCase())));
  const room = {
    family,
    wordings: new Wordings(family),
    locale: localeOf(workflow),
    valueItems: new Set(titles),
    holdingItems: new Set<Item>(),
    valueWords,
  };
  return ideas.flatMap((idea, at) => proposalFor(room, idea, at));
}
