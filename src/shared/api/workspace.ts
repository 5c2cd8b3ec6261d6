import type { SourceType } from '../files/identity-file';
import type { Problem } from '../problem';
import type { Workflow, WorkflowFileName } from '../workflow';
import type { DeletedWorkflow, WorkflowSummary } from '../workflow-summary';
import type { SourceHandle } from './sources';

export interface WorkspacePlace {
  /** A real path, with no links in it. */
  folder: string;
  /** Set when the user named one workflow's folder and not the workspace around it. */
  namedAlias?: string;
}

export interface WorkspaceView extends WorkspacePlace {
  workflows: WorkflowSummary[];
  deleted: DeletedWorkflow[];
  /** Other workspaces, the latest first. */
  recent: string[];
}

export interface OpenedWorkflow {
  alias: string;
  workflow: Workflow;
  /** What was on disk when it was read, so that a save can tell a later change. */
  revision: string;
  samples: SourceHandle[];
  problems: Problem[];
  bundledTypes: SourceType[];
  /** It holds the elements of the sample that it was made with. */
  hasStoredElements: boolean;
}

export interface SaveRequest {
  alias: string;
  workflow: Workflow;
  /** Null overwrites whatever the folder holds. */
  baseRevision: string | null;
  /** Files that were edited as text. */
  texts?: Partial<Record<WorkflowFileName, string>>;
}

export interface SaveResult {
  revision: string;
  problems: Problem[];
  /** The files that storing the sample's sections changed. */
  adopted: Partial<Workflow>;
  /** Its entry in the workspace's list. */
  summary: WorkflowSummary;
}

export interface WorkspaceCalls {
  'workspace.view'(): WorkspaceView;
  /** Asks the user for a folder. A choice is announced by `workspace.switched`. */
  'workspace.choose'(): void;
  /** Opens a recent folder, or where the host cannot ask for one, the folder that the user typed. */
  'workspace.open'(input: { folder: string }): void;
  'workspace.openWorkflow'(input: { alias: string }): OpenedWorkflow;
  'workspace.save'(input: SaveRequest): SaveResult;
}

export interface WorkspaceEvents {
  'workspace.switched': WorkspacePlace;
  /** Something in the workspace, or in the workflow last opened, was written. */
  'workspace.changed': {
    touchesSamples: boolean;
    /** Set when only that workflow's own files were written: the revision that they now have. */
    revision?: string;
  };
}
