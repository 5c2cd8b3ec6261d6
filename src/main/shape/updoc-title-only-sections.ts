import type { PlacedRule } from '../../shared/area-rules';
import type { Section } from '../../shared/section';
import { assemble, type Child } from './plain-sections';
import { makeSection, plainLine, type AreaScope } from './section-maker';

/** An element with its primary rule, and its text after that rule's cut and replacements. */
export interface TitleMatch extends Child {
  placed: PlacedRule | undefined;
}

function boundarySections(scope: AreaScope, matches: TitleMatch[], repeated: Set<string>): Section[] {
  const stretches: { title?: TitleMatch; children: Child[] }[] = [];
  for (const match of matches) {
    if (match.placed && repeated.has(match.placed.rule.role)) stretches.push({ title: match, children: [] });
    else if (stretches.length === 0) stretches.push({ children: [match] });
    else stretches.at(-1)?.children.push(match);
  }
  return stretches.map(({ title, children }) => {
    const heading = title ? [title.line] : [];
    const alone = { pattern: 'role', content: heading, childCount: 0 } as const;
    return makeSection(scope, heading, children.length > 0 ? assemble(scope, children) : alone);
  });
}

function labelSections(scope: AreaScope, rules: PlacedRule[], matches: TitleMatch[]): Section[] {
  const labelled = rules.flatMap(({ rule }) => {
    const match = matches.find(({ placed }) => placed?.rule.role === rule.role);
    if (!match) return [];
    const title = [plainLine(rule.role)];
    const keys = { stableKey: rule.id ?? null, ruleName: rule.role };
    return [
      makeSection(scope, title, { ...keys, heading: title, content: [match.line], pattern: 'role', childCount: 1 }),
    ];
  });
  const rest = matches.filter(({ placed }) => !placed);
  return rest.length > 0 ? [...labelled, makeSection(scope, [], assemble(scope, rest))] : labelled;
}

/** UpDoc's older behaviour, which it falls back to when only title rules matched, or none did. */
export function titleOnlySections(scope: AreaScope, rules: PlacedRule[], matches: TitleMatch[]): Section[] {
  const roles = matches.flatMap(({ placed }) => (placed ? [placed.rule.role] : []));
  const repeated = new Set(roles.filter((role, at) => roles.indexOf(role) !== at));
  return repeated.size > 0 ? boundarySections(scope, matches, repeated) : labelSections(scope, rules, matches);
}
