import { v5 as uuid } from 'uuid';
import { rulesAt } from '../../shared/area-rules';
import { destinationFor, idOfTarget } from '../../shared/edits/mappings';
import type { Mapping } from '../../shared/files/map-file';
import type { AreaRules, Rule } from '../../shared/files/rule';
import { groupSource, sectionSource } from '../../shared/mapping-source';
import { slug } from '../../shared/slug';
import { labelOfTarget, resolveTargets, type Target } from '../../shared/targets';
import type { Workflow } from '../../shared/workflow';
import type { LearnedField } from './learn-field';
import type { LearnedGroup } from './learn-repeat';

const TAUGHT = '6f1c7f0e-3b7a-4f55-9a53-2f6f1f0c8d41';

/** The same field always gets the same id, so teaching it again revises its rule. */
export const taughtId = (name: string): string => uuid(name, TAUGHT);

/** Takes the rules or groups with these ids out of every area, and lets `add` put their successors into one. */
function replacing(
  workflow: Workflow,
  ids: unknown[],
  ruleKey: string,
  add: (rules: AreaRules) => AreaRules,
): Workflow['source'] {
  const { source } = workflow;
  const keys = [...new Set([...Object.keys(source.areaRules ?? {}), ruleKey])];
  const entries = keys.map((key) => {
    const all = rulesAt(source, key);
    const rest = {
      ...all,
      groups: all.groups.filter((group) => !ids.includes(group.id)),
      rules: all.rules.filter((rule) => !ids.includes(rule.id)),
    };
    return [key, key === ruleKey ? add(rest) : rest];
  });
  return { ...source, areaRules: Object.fromEntries(entries) as Record<string, AreaRules> };
}

function remapped({ map, destination }: Workflow, targets: Target[], added: Mapping[]): Workflow['map'] {
  const ids = new Set(targets.map(idOfTarget));
  const kept = map.mappings.flatMap((mapping) => {
    const destinations = mapping.destinations.filter(
      (wanted) => !resolveTargets(destination, wanted).some((one) => ids.has(idOfTarget(one))),
    );
    return destinations.length === mapping.destinations.length
      ? [mapping]
      : destinations.length > 0
        ? [{ ...mapping, destinations }]
        : [];
  });
  return { ...map, mappings: [...kept, ...added] };
}

/** Before any rule that excludes, which would keep the text from it. */
function withRules(rules: Rule[], added: Rule[]): Rule[] {
  const at = rules.findIndex(({ exclude }) => exclude);
  return rules.toSpliced(at < 0 ? rules.length : at, 0, ...added);
}

export function withFieldRule(workflow: Workflow, target: Target, { ruleKey, rule, fallback }: LearnedField): Workflow {
  const [id, fallbackId] = [taughtId(idOfTarget(target)), taughtId(`${idOfTarget(target)}/fallback`)];
  const role = labelOfTarget(target).replace(' › ', ' ');
  const rules = [
    { id, ...rule, role },
    ...(fallback ? [{ id: fallbackId, ...fallback, role: `${role} by position` }] : []),
  ];
  const mappings = rules.map((one, at) => ({
    source: sectionSource(slug(one.role), 'content'),
    sourceKey: one.id,
    destinations: [destinationFor(target)],
    ...(at > 0 && { fallback: true }),
    enabled: true,
  }));
  return {
    ...workflow,
    source: replacing(workflow, [id, fallbackId], ruleKey, (all) => ({ ...all, rules: withRules(all.rules, rules) })),
    map: remapped(workflow, [target], mappings),
  };
}

/** `targets` are properties of one block. */
export function withBlockGroup(
  workflow: Workflow,
  targets: Target[],
  { ruleKey, rules, sources }: LearnedGroup,
): Workflow {
  const block = targets[0]?.block;
  const id = taughtId(`group/${block?.key}`);
  const name = block?.label || block?.contentTypeAlias || 'Blocks';
  const group = { id, name, rules: rules.map((rule) => ({ id: taughtId(`${id}/${rule.part}`), ...rule })) };
  const mappings = sources.flatMap(({ alias, part, transforms }) =>
    targets
      .filter(({ property }) => property.alias === alias)
      .map((target) => ({
        source: groupSource(slug(name), part),
        sourceKey: id,
        destinations: [{ ...destinationFor(target), repeat: true, ...(transforms.length > 0 && { transforms }) }],
        enabled: true,
      })),
  );
  return {
    ...workflow,
    source: replacing(workflow, [id], ruleKey, (all) => ({ ...all, groups: [group, ...all.groups] })),
    map: remapped(workflow, targets, mappings),
  };
}
