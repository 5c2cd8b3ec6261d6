import { containersOf } from '../files/destination-file';
import { groupSource, sectionSource } from '../mapping-source';
import type { Proposal } from '../proposal';
import { sameText, slug } from '../slug';
import { targetsOf, type Target } from '../targets';
import type { Workflow } from '../workflow';
import { addBlock, addField, targetById } from './destination';
import { addMapping, fieldsForParts, idOfTarget, linksByTarget } from './mappings';

const isFilled = (draft: Workflow, target: Target): boolean => linksByTarget(draft).has(idOfTarget(target));

function fillField(draft: Workflow, { name, rule, fieldType }: Extract<Proposal, { rule: unknown }>): void {
  const target =
    targetsOf(draft.destination).find(({ property, block }) => !block && sameText(property.label, name)) ??
    targetById(draft, addField(draft, name, fieldType));
  if (target && !isFilled(draft, target))
    addMapping(draft, { source: sectionSource(slug(name), 'content'), sourceKey: rule.id }, target);
}

function fillBlocks(draft: Workflow, { name, group }: Extract<Proposal, { group: unknown }>): void {
  const blocks = containersOf(draft.destination).flatMap((container) => container.blocks);
  const key = blocks.find(({ label }) => sameText(label, name))?.key ?? addBlock(draft, name);
  const targets = targetsOf(draft.destination).filter(({ block }) => block?.key === key);
  const [first] = targets;
  if (!first?.block || targets.some((target) => isFilled(draft, target))) return;
  const aliases = fieldsForParts(first.block);
  for (const part of ['title', 'content'] as const) {
    const target = targets.find(({ property }) => property.alias === aliases[part]);
    if (target) addMapping(draft, { source: groupSource(slug(name), part), sourceKey: group.id }, target, true);
  }
}

/**
 * Maps each drafted rule to the field of its name, and each group to a repeated block, making those that are missing.
 * A field that is already filled keeps its mapping.
 */
export function fillFromProposals(draft: Workflow, proposals: Proposal[]): void {
  for (const proposal of proposals) {
    if ('rule' in proposal) fillField(draft, proposal);
    else fillBlocks(draft, proposal);
  }
}
