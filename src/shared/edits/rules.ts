import { allPlacedRules, formatOfRule, partOfRule, rulesAt, splitConditions } from '../area-rules';
import type { AreaRules, Condition, Rule, RuleGroup } from '../files/rule';
import { storedSectionsOf } from '../files/transform-file';
import { groupSource, parseMappingSource } from '../mapping-source';
import { sameText, slug, updocSlug } from '../slug';
import type { Workflow } from '../workflow';
import { freeName } from './lists';

const newId = (): string => crypto.randomUUID();

/** What was mapped by name follows the new id from now on, so that a rename loses nothing. */
function giveId(draft: Workflow, owner: Rule | RuleGroup): void {
  const id = (owner.id = newId());
  const name = 'role' in owner ? owner.role : owner.name;
  const sections = storedSectionsOf(draft.transform).filter(({ StableKey, GroupName, RuleName }) =>
    StableKey ? false : 'role' in owner ? !GroupName && RuleName === name : GroupName === name,
  );
  for (const section of sections) section.StableKey = id;
  const sectionIds = [
    ...sections.map(({ Id }) => Id),
    ...('role' in owner && !draft.transform ? [slug(name), updocSlug(name)] : []),
  ];
  for (const mapping of draft.map.mappings) {
    const named = parseMappingSource(mapping.source);
    const isOwn =
      named.kind === 'section'
        ? sectionIds.includes(named.id)
        : named.kind === 'group' && 'name' in owner && named.id === slug(name);
    if (isOwn) mapping.sourceKey ??= id;
  }
}

/** An area's rules, ready to be changed: as they run, and each with an id that it keeps from then on. */
export function editableRules(draft: Workflow, ruleKey: string): AreaRules {
  const areaRules = (draft.source.areaRules ??= {});
  const rules = (areaRules[ruleKey] = rulesAt(draft.source, ruleKey));
  for (const owner of [...rules.groups, ...rules.rules]) if (!owner.id) giveId(draft, owner);
  for (const rule of rules.groups.flatMap((group) => group.rules)) rule.id ||= newId();
  // An older action would put its rule back into a group whenever the area has none.
  for (const rule of rulesInOrder(rules).filter(({ action }) => action)) {
    const part = partOfRule(rule);
    Object.assign(rule, { format: formatOfRule(rule) }, part === 'exclude' ? { exclude: true } : { part });
    delete rule.action;
  }
  return rules;
}

export const rulesInOrder = ({ groups, rules }: AreaRules): Rule[] => [
  ...groups.flatMap((group) => group.rules),
  ...rules,
];

export const listHolding = (rules: AreaRules, rule: Rule): Rule[] =>
  rules.groups.find((group) => group.rules.includes(rule))?.rules ?? rules.rules;

export function removeRule(rules: AreaRules, rule: Rule): void {
  const list = listHolding(rules, rule);
  list.splice(list.indexOf(rule), 1);
}

/** Named apart from every other rule, since a lone rule's name is its section's id. */
export function newRule(workflow: Workflow, values: Partial<Rule>): Rule {
  const taken = allPlacedRules(workflow.source).map(({ rule }) => slug(rule.role));
  const role = freeName(values.role || 'Rule', (name) => taken.includes(slug(name)));
  return { part: 'content', format: 'auto', exclude: false, conditions: [], ...values, id: newId(), role };
}

export function newGroup({ source }: Workflow, wanted = 'Group'): RuleGroup {
  const taken = Object.values(source.areaRules ?? {}).flatMap(({ groups }) => groups.map(({ name }) => slug(name)));
  return { id: newId(), name: freeName(wanted, (name) => taken.includes(slug(name))), rules: [] };
}

export function renameGroup(draft: Workflow, group: RuleGroup, name: string): void {
  for (const mapping of draft.map.mappings) {
    const named = parseMappingSource(mapping.source);
    if (
      named.kind !== 'group' ||
      (mapping.sourceKey ? !sameText(mapping.sourceKey, group.id) : named.id !== slug(group.name))
    )
      continue;
    Object.assign(mapping, { source: groupSource(slug(name), named.part), sourceKey: group.id });
  }
  group.name = name;
}

/** Writes a rule's tests and cuts as one list, in the form that UpDoc's editor also opens. */
export function setConditions(rule: Rule, change: { tests?: Condition[]; cuts?: Condition[] }): void {
  const before = splitConditions(rule);
  const { tests = before.tests, cuts = before.cuts ?? [] } = change;
  const marker = rule.conditions.find(({ type }) => type === 'segment') ?? { type: 'segment' };
  rule.conditions = [...tests, ...(cuts.length > 0 ? [marker, ...cuts] : [])].map((condition, at) =>
    condition.sortOrder == null ? condition : { ...condition, sortOrder: at },
  );
}
