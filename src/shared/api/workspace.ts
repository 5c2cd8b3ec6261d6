import type { Problem } from '../problem';
import type { Workflow } from '../workflow';
import type { WorkflowSummary } from '../workflow-summary';
import type { SourceHandle } from './sources';

export interface WorkspacePlace {
  /** A real path, with no links in it. */
  folder: string;
  /** Set when the user named one workflow's folder and not the workspace around it. */
  namedAlias?: string;
}

export interface WorkspaceView extends WorkspacePlace {
  workflows: WorkflowSummary[];
}

export interface OpenedWorkflow {
  alias: string;
  workflow: Workflow;
  /** What was on disk when it was read, so that a save can tell a later change. */
  revision: string;
  samples: SourceHandle[];
  problems: Problem[];
}

export interface WorkspaceCalls {
  'workspace.view'(): WorkspaceView;
  /** Asks the user for a folder. A choice is announced by `workspace.switched`. */
  'workspace.choose'(): void;
  'workspace.openWorkflow'(input: { alias: string }): OpenedWorkflow;
}

export interface WorkspaceEvents {
  'workspace.switched': WorkspacePlace;
}
