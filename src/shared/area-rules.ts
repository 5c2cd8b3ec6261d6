import type { AreaRules, Condition, Rule, RuleGroup } from './files/rule';
import type { SourceFile } from './files/source-file';
import { PART_NAMES, type PartName } from './section';
import { slug, updocSlug } from './slug';

const GROUPED_ACTIONS = new Map<string, PartName>([
  ['sectionTitle', 'title'],
  ['createSection', 'title'],
  ['setAsHeading', 'title'],
  ['sectionContent', 'content'],
  ['addAsContent', 'content'],
  ['addAsList', 'content'],
  ['sectionDescription', 'description'],
  ['sectionSummary', 'summary'],
]);

export function partOfRule(rule: Rule): PartName | 'exclude' {
  if (rule.exclude || rule.part === 'exclude') return 'exclude';
  if (rule.part) return PART_NAMES.find((name) => name === rule.part) ?? 'content';
  return rule.action === 'exclude' ? 'exclude' : (GROUPED_ACTIONS.get(rule.action ?? '') ?? 'content');
}

export const formatOfRule = (rule: Rule): string =>
  rule.format ?? (rule.action === 'addAsList' ? 'bulletListItem' : 'auto');

/** Conditions before the first `segment` select; those after it cut. */
export function splitConditions({ conditions }: Rule): { tests: Condition[]; cuts: Condition[] | null } {
  const at = conditions.findIndex(({ type }) => type === 'segment');
  return at < 0
    ? { tests: conditions, cuts: null }
    : { tests: conditions.slice(0, at), cuts: conditions.slice(at + 1) };
}

/** An area's key in `areaRules`: UpDoc's shorter slug only where rules are already stored under it. */
export function ruleKeyOf(source: SourceFile, areaName: string | null): string {
  const [own, updocs] = [slug(areaName ?? ''), updocSlug(areaName ?? '')];
  const stored = source.areaRules ?? {};
  return !Object.hasOwn(stored, own) && Object.hasOwn(stored, updocs) ? updocs : own;
}

/** The rules under a key as they run: older files, which had no groups, imply one by their actions. */
export function rulesAt(source: SourceFile, ruleKey: string): AreaRules {
  const stored = source.areaRules && Object.hasOwn(source.areaRules, ruleKey) ? source.areaRules[ruleKey] : undefined;
  if (!stored) return { groups: [], rules: [] };
  const grouped = stored.groups.length > 0 ? [] : stored.rules.filter((rule) => GROUPED_ACTIONS.has(rule.action ?? ''));
  if (grouped.length === 0) return stored;
  const rules = stored.rules.filter((rule) => !grouped.includes(rule));
  return { ...stored, groups: [{ name: ruleKey, rules: grouped }], rules };
}

export interface PlacedRule {
  rule: Rule;
  group: RuleGroup | null;
  /** The rule's id, or its position where the file gives it none. */
  id: string;
}

/** In order of precedence. */
export function placedRules(source: SourceFile, ruleKey: string): PlacedRule[] {
  const { groups, rules } = rulesAt(source, ruleKey);
  return [
    ...groups.flatMap((group) => group.rules.map((rule) => ({ rule, group }))),
    ...rules.map((rule) => ({ rule, group: null })),
  ].map((placed, index) => ({ ...placed, id: placed.rule.id ?? `${ruleKey}#${index}` }));
}

export const allPlacedRules = (source: SourceFile): PlacedRule[] =>
  Object.keys(source.areaRules ?? {}).flatMap((ruleKey) => placedRules(source, ruleKey));
