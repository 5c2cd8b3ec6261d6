import { FileDown } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { showDialog, useDialog } from '../state/dialog-store';
import { useScreen } from '../state/screen-store';
import { tryFiles } from '../state/try-documents';
import { useWorkflow } from '../state/workflow-store';
import { EmptyState } from '../ui/EmptyState';
import styles from './App.module.css';
import { NewWorkflowDialog } from './later';

const startsWorkflow = (): boolean => useScreen.getState().screen === 'workspace';

const canDrop = (): boolean =>
  (startsWorkflow() || useWorkflow.getState().workflow !== null) && !useDialog.getState().open;

/** Makes the whole window a target for files. Left alone, a browser would leave the studio to show them. */
export function FileDrop(): ReactNode {
  const [isOver, setOver] = useState(false);

  useEffect(() => {
    const stopper = new AbortController();
    function onFiles(type: 'dragover' | 'dragleave' | 'drop', handle: (event: DragEvent) => void): void {
      const listener = (event: DragEvent): void => {
        if (!event.dataTransfer?.types.includes('Files')) return;
        event.preventDefault();
        handle(event);
      };
      window.addEventListener(type, listener, { signal: stopper.signal });
    }
    onFiles('dragover', () => setOver(canDrop()));
    onFiles('dragleave', ({ relatedTarget }) => relatedTarget ?? setOver(false));
    onFiles('drop', ({ dataTransfer }) => {
      setOver(false);
      const files = [...(dataTransfer?.files ?? [])];
      if (!canDrop()) return;
      if (startsWorkflow()) showDialog(<NewWorkflowDialog dropped={files} />);
      else void tryFiles(files);
    });
    return () => stopper.abort();
  }, []);

  if (!isOver) return null;
  return (
    <div className={styles.drop}>
      <EmptyState
        icon={FileDown}
        title={startsWorkflow() ? 'Drop to start a workflow from it' : 'Drop to try the workflow on it'}
      />
    </div>
  );
}
