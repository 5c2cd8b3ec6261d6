import type { AreaDetection } from './element';
import type { SourceType } from './files/identity-file';
import type { PagePreview } from './page-preview';
import type { Problem } from './problem';
import type { Shaped, StrategyResult } from './section';

/** Every stage's result for one workflow on one source. */
export interface Evaluation {
  sourceName: string;
  sourceType: SourceType;
  detection: AreaDetection;
  shaped: Shaped;
  strategies: StrategyResult[];
  preview: PagePreview;
  /** The share of the areas' text that reaches a field, from 0 to 1. */
  coverage: number;
  problems: Problem[];
}
