import { ChevronDown, FolderOpen, RefreshCw } from 'lucide-react';
import type { ReactNode } from 'react';
import { SOURCE_TYPE_LABELS } from '../../shared/files/identity-file';
import type { WorkflowSummary } from '../../shared/workflow-summary';
import { openWorkflow } from '../state/open-workflow';
import { useWorkflow } from '../state/workflow-store';
import { useWorkspace } from '../state/workspace-store';
import { Button } from '../ui/Button';
import { Menu, MenuChoices } from '../ui/Menu';
import { CommandItem } from './CommandButton';
import styles from './TopBar.module.css';

const routeOf = ({ sourceType, blueprintName }: WorkflowSummary): string =>
  sourceType ? [SOURCE_TYPE_LABELS[sourceType], blueprintName].filter(Boolean).join(' → ') : 'Cannot be opened';

export function WorkflowPicker(): ReactNode {
  const { view, features } = useWorkspace();
  const openAlias = useWorkflow((state) => state.alias);
  const open = view?.workflows.find(({ alias }) => alias === openAlias);
  const trigger = (
    <Button variant="quiet" className={styles.picker}>
      <span className={styles.name}>{open?.name ?? 'UpDoc Studio'}</span>
      <ChevronDown size={14} />
    </Button>
  );
  return (
    <>
      <Menu trigger={trigger}>
        {view && (
          <MenuChoices
            title={view.folder}
            chosenId={openAlias}
            choices={view.workflows.map((entry) => ({ id: entry.alias, label: entry.name, detail: routeOf(entry) }))}
            onChoose={(alias) => void openWorkflow(alias)}
          />
        )}
        {features?.hasDialogs && <CommandItem id="workspace.choose" icon={<FolderOpen size={14} />} />}
        <CommandItem id="workspace.refresh" icon={<RefreshCw size={14} />} />
      </Menu>
    </>
  );
}
