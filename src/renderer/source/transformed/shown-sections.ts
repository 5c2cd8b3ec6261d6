import { elementIdsOf } from '../../../shared/content';
import { isAreaHidden } from '../../../shared/edits/areas';
import type { Evaluation } from '../../../shared/evaluation';
import { sectionsOfArea, type Section, type ShapedArea, type StrategyResult } from '../../../shared/section';
import type { Workflow } from '../../../shared/workflow';
import { bySortOrder } from '../../../shared/sort-order';

/** A strategy's result has no area, and can be neither sorted nor excluded. */
export interface ShownSection {
  section: Section;
  area: ShapedArea | null;
}

const asSection = ({ key, label, blocks }: StrategyResult): Section => ({
  ...{ id: key, aliases: [], stableKey: null, label: label || key, pattern: 'role', included: true, sortOrder: null },
  ...{ originalHeading: [], heading: [], content: blocks, description: [], summary: [], childCount: blocks.length },
  ...{ page: 1, areaName: null, areaColor: null, groupName: null, ruleName: null },
});

/** Everything that a mapping can take, in the author's order: what the rules made, then what the strategies found. */
export const shownSections = (workflow: Workflow, { shaped, strategies }: Evaluation): ShownSection[] => [
  ...bySortOrder(shaped.areas)
    .filter(({ name }) => !isAreaHidden(workflow, name))
    .flatMap((area) => bySortOrder(sectionsOfArea(area)).map((section) => ({ section, area }))),
  ...strategies.map((result) => ({ section: asSection(result), area: null })),
];

export const sourcesOf = ({ originalHeading, content, description, summary }: Section): string[] =>
  elementIdsOf([...originalHeading, ...content, ...description, ...summary]);
