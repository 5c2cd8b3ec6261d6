import type { AuthoredFileName } from '../files/schemas';
import type { Outcome, Problem } from '../problem';
import type { Workflow } from '../workflow';
import type { DeletedWorkflow } from '../workflow-summary';
import type { SourceHandle } from './sources';

export interface FileText {
  name: AuthoredFileName;
  /** Where it is, or would be, in the workflow's folder. */
  path: string;
  /** Null for an optional file that the workflow lacks. */
  text: string | null;
}

/** Whole workflows, their samples and their files. Those that make a workflow give its alias. */
export interface WorkflowCalls {
  'workflows.create'(input: { workflow: Workflow; sourceIds: string[] }): string;
  'workflows.duplicate'(input: { alias: string; name: string }): string;
  'workflows.rename'(input: { alias: string; name: string }): void;
  'workflows.delete'(input: { alias: string }): DeletedWorkflow;
  'workflows.restore'(input: { id: string }): string;
  'workflows.import'(input: { alias: string }): string[];
  'workflows.validate'(input: { workflow: Workflow }): Problem[];
  /** The workflow with the destination of another, and its mappings reconciled. Saves nothing. */
  'workflows.withDestinationOf'(input: { workflow: Workflow; alias: string }): Outcome<Workflow>;
  /** Copies documents into the workflow's samples. One that is there already is not copied twice. */
  'samples.add'(input: { alias: string; sourceIds: string[] }): SourceHandle[];
  /** Moves it to the workspace's trash. */
  'samples.remove'(input: { alias: string; name: string }): void;
  'files.read'(input: { alias: string }): FileText[];
  /** The workflow with one file replaced by some text. Fails for text that would not load. */
  'files.parse'(input: { workflow: Workflow; name: AuthoredFileName; text: string }): Workflow;
  /** Replaces one file of a workflow that cannot be opened. */
  'files.repair'(input: { alias: string; name: AuthoredFileName; text: string }): void;
}
