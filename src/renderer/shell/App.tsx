import { FileWarning, FolderOpen } from 'lucide-react';
import type { ReactNode } from 'react';
import { CreatePageDialog } from '../create-page/CreatePageDialog';
import { useScreen } from '../state/screen-store';
import { useDialog } from '../state/dialog-store';
import { useWorkflow } from '../state/workflow-store';
import { useWorkspace } from '../state/workspace-store';
import { EmptyState, Loading } from '../ui/EmptyState';
import styles from './App.module.css';
import { CommandButton } from './CommandButton';
import { FileDrop } from './FileDrop';
import { Notice } from './Notice';
import { SCREENS } from './screens';
import { StatusBar } from './StatusBar';
import { TopBar } from './TopBar';

function Screen(): ReactNode {
  const { view, features, failure: workspaceFailure } = useWorkspace();
  const { workflow, failure: workflowFailure } = useWorkflow();
  const screen = useScreen((state) => state.screen);
  const View = SCREENS.find(({ id }) => id === screen)?.View;
  const actions = (
    <>
      {features?.hasDialogs && <CommandButton id="workspace.choose" />}
      <CommandButton id="workspace.refresh" />
    </>
  );

  const failure = workspaceFailure ?? workflowFailure;
  if (failure) {
    const title = `This ${workspaceFailure ? 'workspace' : 'workflow'} cannot be opened`;
    return (
      <EmptyState icon={FileWarning} tone="error" title={title} action={actions}>
        {failure.message}
      </EmptyState>
    );
  }
  if (view?.workflows.length === 0) {
    return (
      <EmptyState icon={FolderOpen} title="No workflows here" action={actions}>
        A workflow is a folder that holds a workflow.json, and there is none in {view.folder}.
      </EmptyState>
    );
  }
  return workflow && View ? <View /> : <Loading label="Opening" />;
}

export function App(): ReactNode {
  const dialog = useDialog((state) => state.open);
  return (
    <div className={styles.app}>
      <TopBar />
      <main className={styles.screen}>
        <Screen />
      </main>
      <StatusBar />
      <FileDrop />
      <Notice />
      {dialog === 'createPage' ? <CreatePageDialog /> : dialog}
    </div>
  );
}
