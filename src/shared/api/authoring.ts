import type { AreaDetection } from '../element';
import type { Explanation } from '../explanation';
import type { Container } from '../extraction';
import type { DrawnArea } from '../files/area-template-file';
import type { SourceType } from '../files/identity-file';
import type { ChangesRequest, SentParts } from './evaluation-parts';
import type { EvaluationView, SourceHandle, WorkflowOnSource } from './sources';

/** In place of a source's id: the elements that a workflow stores, for when it has no sample. */
export const STORED_SOURCE_PREFIX = 'stored/';

export interface EvaluationUpdate extends Omit<EvaluationView, 'detection' | 'shaped'> {
  /** As JSON, which both hosts carry several times faster than a long document's many small objects. */
  shapedJson: string;
  detectionId: string;
  /** Left out when it is the one that the window has, since it is most of a long document's bytes. */
  detection?: AreaDetection;
}

export interface EvaluationRequest extends WorkflowOnSource {
  knownDetectionId?: string;
  /** While this stays the same the document has not changed, and is not read again. */
  readingId?: string;
}

/** What the editors ask about the document on screen. */
export interface AuthoringCalls {
  'authoring.evaluate'(input: EvaluationRequest): EvaluationUpdate;
  /** The same evaluation in the least that a window must be sent after an edit. */
  'authoring.changes'(input: ChangesRequest): SentParts;
  'authoring.explain'(input: EvaluationRequest & { ruleId: string; elementId: string }): Explanation | null;
  /** By rule id, the number of elements that it takes. */
  'authoring.countMatches'(input: WorkflowOnSource): Record<string, number>;
  /** The text before a destination's transforms, then after each one that can run. */
  'authoring.transformSteps'(input: WorkflowOnSource & { mappingIndex: number; destinationIndex: number }): {
    texts: string[];
    failure?: string;
  };

  'authoring.suggestAreas'(input: WorkflowOnSource & { page: number }): Pick<DrawnArea, 'name' | 'page' | 'bounds'>[];
  'authoring.containers'(input: WorkflowOnSource): Container[];
  /** A web page, Markdown or Word document as HTML that runs nothing and requests nothing. */
  'authoring.safePage'(input: { sourceId: string }): string;
  'authoring.picture'(input: { sourceId: string; ref: string }): { bytes: Uint8Array; mediaType: string };
  'authoring.typeOf'(input: { sourceId: string }): SourceType;
  /** Fetches an address once, with its stylesheets, and gives the copy. */
  'authoring.fetch'(input: { url: string }): SourceHandle;
  /** Stops fetching an address, or reading a document, of this name. */
  'authoring.cancel'(input: { name: string }): void;
  /** The password holds for this document until the studio closes, and is never stored. */
  'authoring.unlock'(input: { sourceId: string; password: string }): void;
}
