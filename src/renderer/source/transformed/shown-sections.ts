import { elementIdsOf } from '../../../shared/content';
import type { Evaluation } from '../../../shared/evaluation';
import { sectionsOf, type PartName, type Section, type StrategyResult } from '../../../shared/section';

export type ShownSection = Pick<
  Section,
  'id' | 'label' | 'pattern' | 'areaColor' | 'included' | 'originalHeading' | Exclude<PartName, 'title'>
>;

const asSection = ({ key, label, blocks }: StrategyResult): ShownSection => ({
  id: key,
  label: label || key,
  pattern: 'role',
  areaColor: null,
  included: true,
  originalHeading: [],
  content: blocks,
  description: [],
  summary: [],
});

/** Everything that a mapping can take: what the rules made, then what the strategies found. */
export const shownSections = ({ shaped, strategies }: Evaluation): ShownSection[] => [
  ...sectionsOf(shaped),
  ...strategies.map(asSection),
];

export const sourcesOf = ({ originalHeading, content, description, summary }: ShownSection): string[] =>
  elementIdsOf([...originalHeading, ...content, ...description, ...summary]);
