import type { AreaDetection } from './element';
import type { SourceType } from './files/identity-file';
import type { SourcePart } from './mapping-source';
import type { PagePreview } from './page-preview';
import type { Problem } from './problem';
import type { Shaped, StrategyResult } from './section';

/** Where a mapping leads in this source. */
export interface MappingLink {
  /** Its position in map.json. */
  mappingIndex: number;
  sectionIds: string[];
  part: SourcePart;
}

/** Every stage's result for one workflow on one source. */
export interface Evaluation {
  sourceName: string;
  sourceType: SourceType;
  detection: AreaDetection;
  shaped: Shaped;
  strategies: StrategyResult[];
  links: MappingLink[];
  preview: PagePreview;
  /** The share of the areas' text that reaches a field, from 0 to 1. */
  coverage: number;
  problems: Problem[];
}

/** All that previewing, testing and publishing need of an evaluation. */
export type SourceValues = Pick<Evaluation, 'preview' | 'coverage' | 'problems'>;
