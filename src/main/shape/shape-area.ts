import { partOfRule, type PlacedRule } from '../../shared/area-rules';
import type { Block } from '../../shared/content';
import { elementsOfArea, type SourceElement } from '../../shared/element';
import { warning, type Outcome, type Problem } from '../../shared/problem';
import type { Shaped, ShapedArea } from '../../shared/section';
import { editedLines, lineOf } from './lines';
import { guardRule, matchRules, type Match } from './match-rules';
import { contextsOf } from './neighbours';
import { plainSections } from './plain-sections';
import { ruleSections, type RuleLine } from './rule-sections';
import type { AreaScope } from './section-maker';
import { titleOnlySections } from './updoc-title-only-sections';

type AreaResult = Pick<ShapedArea, 'groups' | 'sections'> & Pick<Shaped, 'matches'>;

const excerpt = (text: string): string => (text.length > 40 ? `${text.slice(0, 40).trimEnd()}…` : text);

function unmatchedProblems({ area, mode, sourceType }: AreaScope, matches: Match[]): Problem[] {
  const left = matches
    .filter(({ rules, element }) => rules.length === 0 && element.text !== '')
    .map(({ element }) => element);
  if (left.length === 0) return [];
  const place = { area: area.name ?? '', page: area.page, elementIds: left.map(({ id }) => id) };
  const where = `“${area.name}”${sourceType === 'pdf' ? ` on page ${area.page}` : ''}`;
  if (matches.every(({ rules }) => rules.length === 0)) {
    const outcome = mode === 'updoc' ? 'all its text became one section' : 'it gives no section';
    return [warning('no-rule-matched', `No rule matched in ${where}, so ${outcome}.`, place)];
  }
  const listed = left.slice(0, 3).map(({ text }) => `“${excerpt(text)}”`);
  const more = left.length > listed.length ? ` and ${left.length - listed.length} more` : '';
  return [warning('text-unmatched', `No rule takes ${listed.join(', ')}${more} in ${where}.`, place)];
}

export function shapeArea(scope: AreaScope, rules: PlacedRule[]): Outcome<AreaResult> {
  if (rules.length === 0) return { value: { groups: [], sections: plainSections(scope), matches: {} }, problems: [] };

  const { mode, sourceType } = scope;
  const problems: Problem[] = [];
  const elements = elementsOfArea(scope.area);
  const found = matchRules(rules, elements, contextsOf(elements, mode, sourceType), problems);
  problems.push(...unmatchedProblems(scope, found));

  const edited = new Map<PlacedRule, Map<SourceElement, Block[]> | undefined>();
  for (const placed of rules) {
    const own = found.filter((match) => match.rules.includes(placed));
    const edit = ({ element }: Match): [SourceElement, Block[]] => [
      element,
      editedLines(element, placed.rule, mode, sourceType),
    ];
    if (own.length > 0)
      edited.set(
        placed,
        guardRule(placed, elements, problems, () => new Map(own.map(edit))),
      );
  }

  const taken = found.filter((match) => match.rules.length > 0);
  const matches: Shaped['matches'] = {};
  for (const match of taken) matches[match.element.id] = match.rules.map(({ id }) => id);
  if (mode === 'updoc' && taken.every((match) => match.rules.every(({ rule }) => partOfRule(rule) === 'title'))) {
    const titles = found.map(({ element, rules: [placed] }) => ({
      element,
      placed,
      line: (placed && edited.get(placed)?.get(element)?.[0]) ?? lineOf(element, sourceType),
    }));
    return { value: { groups: [], sections: titleOnlySections(scope, rules, titles), matches }, problems };
  }

  const lines: RuleLine[] = [];
  for (const match of taken)
    for (const placed of match.rules) {
      if (partOfRule(placed.rule) === 'exclude') continue;
      for (const line of edited.get(placed)?.get(match.element) ?? []) lines.push({ placed, line });
    }
  return { value: { ...ruleSections(scope, rules, lines), matches }, problems };
}
