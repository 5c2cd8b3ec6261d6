import type { FilledField } from './page-preview';
import type { Problem } from './problem';

export type FieldAddress = Pick<FilledField, 'target' | 'blockKey'>;

/** A value that is not as it was approved. Null is no value; the target `$name` is the page's name. */
export interface ValueChange extends FieldAddress {
  index?: number;
  was: string | null;
  now: string | null;
}

/** One sample, read with the workflow as it is now. */
export interface SampleReport {
  sample: string;
  status: 'approved' | 'changed' | 'unapproved' | 'failed';
  name: string;
  fields: FilledField[];
  /** The mapped fields that got no value. */
  gaps: FieldAddress[];
  changes: ValueChange[];
  /** The share of its text that reaches a field, from 0 to 1. */
  coverage: number;
  problems: Problem[];
}

export const NAME_TARGET = '$name';
