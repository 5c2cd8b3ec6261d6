import type { Condition } from '../../shared/files/rule';

/** A condition that a rule might use. The less likely it is to hold for the next document, the more it costs. */
export interface Clue {
  condition: Condition;
  cost: number;
  /** Added to the cost once the samples are compared: a wording that varies among them will vary again. */
  drift?: number;
  isException?: boolean;
  /** It leans on the words of a heading or label. */
  isWorded?: boolean;
  /** It says where the text is or what it says, not just how it looks. */
  isSpecific?: boolean;
}

const COST_OF_ANOTHER_WORDING = 0.35;

export const condition = (type: string, value?: unknown): Condition =>
  value === undefined ? { type } : { type, value };

export const oneOrMany = (wordings: string[]): string | string[] =>
  wordings.length === 1 ? (wordings[0] as string) : wordings;

export const driftOf = (wordings: string[]): number => COST_OF_ANOTHER_WORDING * (wordings.length - 1);

export const HOLDS_DATE: Clue = { condition: condition('textHoldsDate'), cost: 0.7, isSpecific: true };
