import { FileWarning } from 'lucide-react';
import type { ReactNode } from 'react';
import { showFile } from '../files/files-store';
import { useDialog } from '../state/dialog-store';
import { useScreen } from '../state/screen-store';
import { useWorkflow } from '../state/workflow-store';
import { useWorkspace } from '../state/workspace-store';
import { Button } from '../ui/Button';
import { EmptyState, Loading } from '../ui/EmptyState';
import styles from './App.module.css';
import { CommandButton } from './CommandButton';
import { Crashed } from './Crashed';
import { FileDrop } from './FileDrop';
import { later } from './later';
import { Notice } from './Notice';
import { SaveTrouble } from './SaveState';
import { SCREENS } from './screens';
import { StatusBar } from './StatusBar';
import { TopBar } from './TopBar';

const CreatePageDialog = later('CreatePageDialog', null);
const WorkspaceScreen = later('WorkspaceScreen');

function Screen(): ReactNode {
  const isOpen = useWorkflow((state) => state.workflow !== null);
  const workflowFailure = useWorkflow((state) => state.failure);
  const screen = useScreen((state) => state.screen);
  const view = useWorkspace((state) => (screen === 'workspace' ? state.view : null));
  const workspaceFailure = useWorkspace((state) => state.failure);
  const View = SCREENS.find(({ id }) => id === screen)?.View;

  if (!workspaceFailure && view) return <WorkspaceScreen view={view} />;
  if (!workspaceFailure && View && screen === 'files' && (isOpen || workflowFailure?.place?.file)) return <View />;
  const failure = workspaceFailure ?? workflowFailure;
  if (!failure) return isOpen && View ? <View /> : <Loading label="Opening" />;
  const actions = (
    <>
      {!workspaceFailure && failure.place?.file && (
        <Button variant="primary" onPress={() => showFile(failure.place ?? {})}>
          Repair the file
        </Button>
      )}
      <CommandButton id={workspaceFailure ? 'workspace.choose' : 'workspace.list'} />
      <CommandButton id="workspace.refresh" />
    </>
  );
  return (
    <EmptyState
      icon={FileWarning}
      tone="error"
      title={`This ${workspaceFailure ? 'workspace' : 'workflow'} cannot be opened`}
      action={actions}
    >
      {failure.message}
    </EmptyState>
  );
}

export function App(): ReactNode {
  const dialog = useDialog((state) => state.open);
  const screen = useScreen((state) => state.screen);
  const alias = useWorkflow((state) => state.alias);
  return (
    <div className={styles.app}>
      <TopBar />
      <main className={styles.main}>
        {screen !== 'workspace' && <SaveTrouble />}
        <div className={styles.screen}>
          <Crashed key={screen === 'workspace' ? screen : `${screen} ${alias}`}>
            <Screen />
          </Crashed>
        </div>
      </main>
      <StatusBar />
      <FileDrop />
      <Notice />
      {dialog === 'createPage' ? <CreatePageDialog /> : dialog}
    </div>
  );
}
