import { rulesAt } from './area-rules';
import type { Rule, RuleGroup } from './files/rule';
import type { SourceFile } from './files/source-file';

/** A rule or group that was drafted from a sample's styles, for the author to accept or drop. */
export type Proposal = {
  name: string;
  /** The start of what it takes in the sample. */
  excerpt: string;
  elementIds: string[];
  ruleKey: string;
} & ({ rule: Rule; /** The type of field that suits what it takes. */ fieldType: string } | { group: RuleGroup });

export function withProposals(source: SourceFile, proposals: Proposal[]): SourceFile {
  return proposals.reduce((current, proposal) => {
    const all = rulesAt(current, proposal.ruleKey);
    const adding = <T extends Rule | RuleGroup>(list: T[], added: T): T[] => [
      ...list.filter(({ id }) => id !== added.id),
      added,
    ];
    const rules =
      'rule' in proposal
        ? { ...all, rules: adding(all.rules, proposal.rule) }
        : { ...all, groups: adding(all.groups, proposal.group) };
    return { ...current, areaRules: { ...current.areaRules, [proposal.ruleKey]: rules } };
  }, source);
}
