import { ChevronDown, FilePlus, FolderOpen, LayoutList, RefreshCw, Settings } from 'lucide-react';
import type { ReactNode } from 'react';
import { SOURCE_TYPE_LABELS } from '../../shared/files/identity-file';
import type { WorkflowSummary } from '../../shared/workflow-summary';
import { useScreen } from '../state/screen-store';
import { useWorkflow } from '../state/workflow-store';
import { useWorkspace } from '../state/workspace-store';
import { Button } from '../ui/Button';
import { Menu, MenuChoices } from '../ui/Menu';
import { enterWorkflow } from '../workspace/workflow-actions';
import { CommandItem } from './CommandButton';
import styles from './TopBar.module.css';

const routeOf = ({ sourceType, blueprintName }: WorkflowSummary): string =>
  sourceType ? [SOURCE_TYPE_LABELS[sourceType], blueprintName].filter(Boolean).join(' → ') : 'Cannot be opened';

export function WorkflowPicker(): ReactNode {
  const workflows = useWorkspace((state) => state.view?.workflows) ?? [];
  const isListing = useScreen((state) => state.screen === 'workspace');
  const alias = useWorkflow((state) => (isListing ? null : state.alias));
  const name = useWorkflow((state) => (isListing ? undefined : state.workflow?.identity.Name));
  const trigger = (
    <Button variant="quiet" className={styles.picker}>
      <span className={styles.name}>{name || (alias ?? 'UpDoc Studio')}</span>
      <ChevronDown size={14} />
    </Button>
  );
  return (
    <Menu trigger={trigger}>
      {workflows.length > 0 && (
        <MenuChoices
          title="Workflows"
          chosenId={alias}
          choices={workflows.map((entry) => ({ id: entry.alias, label: entry.name, detail: routeOf(entry) }))}
          onChoose={(chosen) => void enterWorkflow(chosen)}
        />
      )}
      {name !== undefined && <CommandItem id="workflow.settings" icon={<Settings size={14} />} />}
      <CommandItem id="workflow.new" icon={<FilePlus size={14} />} />
      <CommandItem id="workspace.list" icon={<LayoutList size={14} />} />
      <CommandItem id="workspace.choose" icon={<FolderOpen size={14} />} />
      <CommandItem id="workspace.refresh" icon={<RefreshCw size={14} />} />
    </Menu>
  );
}
