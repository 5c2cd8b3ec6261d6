import { formatOfRule, partOfRule, type PlacedRule } from '../../shared/area-rules';
import type { Block } from '../../shared/content';
import type { PartName, Section, ShapedArea } from '../../shared/section';
import { updocSpelling } from '../content/updoc-markdown';
import { Formatter, joinedBy } from './lines';
import { makeSection, plainLine, type AreaScope } from './section-maker';

/** One rule's copy of one element, before it is formatted. */
export interface RuleLine {
  placed: PlacedRule;
  line: Block;
}

type OpenSection = Record<PartName, Block[]> & { opener: PlacedRule };

function loneSections(scope: AreaScope, rules: PlacedRule[], lines: RuleLine[], formatter: Formatter): Section[] {
  const formatted = lines
    .filter(({ placed }) => !placed.group)
    .map(({ placed, line }) => ({ placed, line: formatter.format(line, formatOfRule(placed.rule)) }));
  return rules.flatMap((placed) => {
    const own = formatted.filter((one) => one.placed === placed).map(({ line }) => line);
    if (own.length === 0) return [];
    const { role, id = null } = placed.rule;
    const content = scope.mode === 'updoc' ? joinedBy(' ', own) : own;
    return [
      makeSection(scope, [plainLine(role)], {
        content,
        pattern: 'role',
        childCount: own.length,
        stableKey: id,
        ruleName: role,
      }),
    ];
  });
}

function closeSection(scope: AreaScope, { opener, title, content, description, summary }: OpenSection): Section {
  const lineByLine = (lines: Block[]): Block[] => (scope.mode === 'updoc' ? joinedBy('\n', lines) : lines);
  const isList = content.every((line) => updocSpelling([line]).startsWith('- '));
  // UpDoc repeats the title where a section has no content; in studio mode it would show twice on the page.
  const standIn =
    scope.mode === 'updoc' ? { content: title, pattern: 'role' as const } : { content, pattern: 'paragraph' as const };
  return makeSection(scope, title, {
    ...(content.length > 0 ? { content, pattern: isList ? 'bulletList' : 'paragraph' } : standIn),
    description: lineByLine(description),
    summary: lineByLine(summary),
    childCount: content.length + description.length + summary.length,
    stableKey: opener.group?.id ?? null,
    groupName: opener.group?.name ?? null,
    ruleName: title.length > 0 ? opener.rule.role : null,
  });
}

function groupSections(scope: AreaScope, lines: RuleLine[], formatter: Formatter): Section[] {
  const opened: OpenSection[] = [];
  for (const { placed, line } of lines) {
    const part = partOfRule(placed.rule) as PartName;
    if (part === 'title' && opened.length > 0) formatter.reset();
    if (part === 'title' || opened.length === 0)
      opened.push({ opener: placed, title: [], content: [], description: [], summary: [] });
    opened.at(-1)?.[part].push(formatter.format(line, formatOfRule(placed.rule)));
  }
  if (opened.length > 0) formatter.reset();
  return opened.map((open) => closeSection(scope, open));
}

/** `lines` are in document order, without those of exclude rules. */
export function ruleSections(
  scope: AreaScope,
  rules: PlacedRule[],
  lines: RuleLine[],
): Pick<ShapedArea, 'groups' | 'sections'> {
  const formatter = new Formatter(scope.mode);
  const sections = loneSections(scope, rules, lines, formatter);
  const names = new Set(rules.flatMap(({ group }) => (group ? [group.name] : [])));
  const groups = [...names].map((name) => ({
    name,
    sections: groupSections(
      scope,
      lines.filter(({ placed }) => placed.group?.name === name),
      formatter,
    ),
  }));
  return { groups: groups.filter((group) => group.sections.length > 0), sections };
}
