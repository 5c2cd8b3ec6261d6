import type { Condition } from './files/rule';

export interface TestedCondition {
  condition: Condition;
  holds: boolean;
}

/** Why a rule does or does not take an element. */
export interface Explanation {
  /** Those before any cut, in the rule's order. All must hold. */
  conditions: TestedCondition[];
  /** One that holds blocks the rule. */
  exceptions: TestedCondition[];
  /** `passedOver`: the tests pass, but `take` keeps another match. `claimed`: an earlier rule took the element. */
  verdict: 'taken' | 'failed' | 'excepted' | 'passedOver' | 'claimed';
  /** The name of that earlier rule. */
  claimedBy?: string;
}
