import type { Proposal } from '../../shared/proposal';
import { localeOf, type Workflow } from '../../shared/workflow';
import type { Classroom } from './classroom';
import { ideasIn, type Idea } from './draft-ideas';
import { Family, type Item, type Sample } from './family';
import { learnField } from './learn-field';
import { learnRepeat, type RepeatedProperty } from './learn-repeat';
import { wholeOf, type Mark, type Occurrence } from './locate';
import { kindOf } from './traits';
import { Wordings } from './wordings';
import { wordsOf } from './words';
import { taughtId } from './write-rules';

const LONGEST_EXCERPT = 160;

/** Prose may have more paragraphs in the next document, so only a title or a labelled value is a line of text. */
function fieldTypeFor(name: string, marks: Mark[]): string {
  if (marks.every(({ item }) => kindOf(item) === 'image')) return 'mediaPicker';
  return name === 'Title' || marks.some(({ start }) => start > 0) ? 'text' : 'richText';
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
    return learned
      ? [
          {
            ...shown,
            ruleKey: learned.ruleKey,
            rule: { id, ...learned.rule, role: idea.name },
            fieldType: fieldTypeFor(idea.name, marks),
          },
        ]
      : [];
  }
  const property = (alias: string, items: Item[]): RepeatedProperty => ({
    alias,
    label: alias,
    showsPictures: true,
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
