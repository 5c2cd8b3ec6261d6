import type { Evaluation } from '../evaluation';
import type { SourcePart } from '../mapping-source';
import type { Workflow } from '../workflow';

/** A document that the window may ask about. The id means nothing outside this launch. */
export interface SourceHandle {
  id: string;
  name: string;
}

/** The workflow is sent whole, so results follow edits that are not saved yet. */
export interface WorkflowOnSource {
  workflow: Workflow;
  sourceId: string;
}

/** A part of a section, and a field that it is mapped to. */
export interface FieldLink {
  /** Or a strategy’s key. */
  sectionId: string;
  part: SourcePart;
  mappingIndex: number;
  destinationIndex: number;
  fieldLabel: string;
}

/** An evaluation with its references resolved, so that the window repeats none of the engine's logic. */
export interface EvaluationView extends Evaluation {
  fieldLinks: FieldLink[];
  /** By the ids in `shaped.matches`. */
  rules: Record<string, { name: string; excludes: boolean }>;
  /** By area name. */
  ruleCounts: Record<string, number>;
}

export interface SourceCalls {
  /** Asks the user for documents. */
  'sources.choose'(): SourceHandle[];
  'sources.upload'(input: { name: string; bytes: Uint8Array }): SourceHandle;
  'sources.read'(input: { sourceId: string }): Uint8Array;
  'sources.evaluate'(input: WorkflowOnSource): EvaluationView;
}
