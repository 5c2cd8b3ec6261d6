import type { Block } from './content';

export const PART_NAMES = ['title', 'content', 'description', 'summary'] as const;
export type PartName = (typeof PART_NAMES)[number];

export type SectionPattern = 'role' | 'paragraph' | 'bulletList' | 'subHeaded' | 'preamble';

export interface Section {
  id: string;
  /** Other ids that mappings may know it by. */
  aliases: string[];
  /** The id of the ungrouped rule or of the group that made it. */
  stableKey: string | null;
  /** What to call it in a list: its title without marks, else its group or area. */
  label: string;
  /** The title as it was found, and as it is offered. Empty when untitled. */
  originalHeading: Block[];
  heading: Block[];
  content: Block[];
  description: Block[];
  summary: Block[];
  pattern: SectionPattern;
  page: number;
  areaName: string | null;
  areaColor: string | null;
  groupName: string | null;
  ruleName: string | null;
  childCount: number;
  included: boolean;
  sortOrder: number | null;
}

export interface ShapedArea {
  name: string;
  /** Its key in `areaRules`. */
  ruleKey: string;
  color: string | null;
  page: number;
  sortOrder: number | null;
  groups: { name: string; sections: Section[] }[];
  sections: Section[];
}

/** What a strategy section of source.json gave. */
export interface StrategyResult {
  key: string;
  label: string;
  blocks: Block[];
}

export interface Shaped {
  areas: ShapedArea[];
  /** By element id, the ids of the rules that took it, the primary one first. */
  matches: Record<string, string[]>;
}

export const sectionsOfArea = (area: ShapedArea): Section[] => [
  ...area.groups.flatMap((group) => group.sections),
  ...area.sections,
];

export const sectionsOf = (shaped: Shaped): Section[] => shaped.areas.flatMap(sectionsOfArea);

/** A section that a lone rule made is titled with the rule's name, so its content stands in for its title. */
export function partOf(section: Section, part: PartName): Block[] {
  if (part !== 'title') return section[part];
  return section.pattern === 'role' && section.heading.length > 0 ? section.content : section.heading;
}
