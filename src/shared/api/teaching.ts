import type { SourceElement } from '../element';
import type { Explanation } from '../explanation';
import type { Lesson } from '../files/studio-file';
import type { Outcome } from '../problem';
import type { Proposal } from '../proposal';
import type { FieldAddress, SampleReport } from '../sample-report';
import type { Workflow } from '../workflow';
import type { WorkflowOnSource } from './sources';

/** A workflow as it is on screen, and the folder that holds its samples. */
export interface WorkflowWithSamples {
  alias: string;
  workflow: Workflow;
}

/** The element that came closest to being taken by a field's rule. */
export interface NearestMiss {
  ruleName: string;
  element: SourceElement;
  explanation: Explanation;
}

export interface TeachingCalls {
  /** With `keepsOthers`, a field that has no lessons yet also learns the values that it has in the other samples. */
  'teach.learn'(input: WorkflowWithSamples & { lessons: Lesson[]; keepsOthers?: boolean }): Outcome<Workflow>;
  'teach.fromPage'(input: WorkflowWithSamples & { sample: string; siteId: string; pageId: string }): Outcome<Workflow>;
  'teach.draft'(input: WorkflowWithSamples & { sample: string }): Proposal[];
  /** Makes the three calls above, where they are under way, fail with the code `cancelled`. */
  'teach.cancel'(): void;
  /** The samples named in `approve` first have their present values approved. */
  'samples.check'(input: WorkflowWithSamples & { approve?: string[] }): SampleReport[];
  /** Null when no rule feeds the field, or when its rule has no element to look at. */
  'samples.nearestMiss'(input: WorkflowOnSource & FieldAddress): NearestMiss | null;
}
