import type { SourceType } from './files/identity-file';
import type { Mode } from './files/studio-file';
import type { Problem } from './problem';

/** A row in the list of a workspace's workflows. What a broken workflow cannot tell is null. */
export interface WorkflowSummary {
  /** The name of its folder. */
  alias: string;
  name: string;
  /** Its source, destination and map files all load. It may still have errors. */
  isComplete: boolean;
  sourceType: SourceType | null;
  mode: Mode | null;
  documentTypeAlias: string | null;
  blueprintId: string | null;
  blueprintName: string | null;
  mappingCount: number;
  /** For a folder in UpDoc's first layout, the workflows that importing it would give. */
  bundledTypes: SourceType[];
  problems: Problem[];
}

export interface DeletedWorkflow {
  /** Names it in the workspace's trash. */
  id: string;
  alias: string;
  deletedAt: string;
}
