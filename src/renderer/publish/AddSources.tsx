import { FilePlus, FolderPlus, Link } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { FileTrigger, Label, TextArea, TextField } from 'react-aria-components';
import type { SourceType } from '../../shared/files/identity-file';
import { problemOf, type Problem } from '../../shared/problem';
import { call } from '../api/studio';
import { closeDialog, showDialog, useDialog } from '../state/dialog-store';
import { showFailure } from '../state/notice-store';
import { Button } from '../ui/Button';
import { Dialog, DialogForm } from '../ui/Dialog';
import { ProblemNotes } from '../ui/ProblemNote';
import { addDropped, addFiles, readableOf } from './add-files';
import { addSources, isApplying, useBatch } from './batch-store';
import styles from './Publish.module.css';

function AddressesDialog(): ReactNode {
  const [list, setList] = useState('');
  const [problems, setProblems] = useState<Problem[]>([]);
  const add = (): void =>
    void call('publish.addUrls', { name: 'the list', list })
      .then(addSources)
      .then(closeDialog, (thrown) => setProblems([problemOf(thrown)]));
  const actions = (
    <>
      <Button onPress={closeDialog}>Cancel</Button>
      <Button type="submit" variant="primary">
        Add
      </Button>
    </>
  );
  return (
    <Dialog title="Add addresses" onClose={closeDialog}>
      <DialogForm actions={actions} onSubmit={add}>
        <TextField className={styles.addresses} value={list} onChange={setList} autoFocus>
          <Label>Addresses, one a line</Label>
          <TextArea rows={9} spellCheck={false} placeholder="https://www.example.org/tours/coast-path" />
        </TextField>
        <ProblemNotes problems={problems} />
      </DialogForm>
    </Dialog>
  );
}

export function AddSources({ sourceType, small }: { sourceType: SourceType; small?: boolean }): ReactNode {
  const shared = { small, isDisabled: useBatch(isApplying) };
  const addFolder = async (files: File[]): Promise<void> => addFiles(await readableOf(files, sourceType), sourceType);
  return (
    <>
      <FileTrigger allowsMultiple onSelect={(files) => void addFiles([...(files ?? [])], sourceType)}>
        <Button {...shared}>
          <FilePlus size={14} /> Add files
        </Button>
      </FileTrigger>
      <FileTrigger acceptDirectory onSelect={(files) => void addFolder([...(files ?? [])]).catch(showFailure)}>
        <Button {...shared}>
          <FolderPlus size={14} /> Add a folder
        </Button>
      </FileTrigger>
      <Button {...shared} onPress={() => showDialog(<AddressesDialog />)}>
        <Link size={14} /> Add addresses
      </Button>
    </>
  );
}

/** While the screen shows, files dropped on the window join the batch. Says whether some are over it. */
export function useBatchDrop(sourceType: SourceType): boolean {
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    const stopper = new AbortController();
    function listen(event: DragEvent): void {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      event.stopImmediatePropagation();
      const isWelcome = !useDialog.getState().open && !isApplying(useBatch.getState());
      setOver(isWelcome && (event.type === 'dragover' || (event.type === 'dragleave' && event.relatedTarget !== null)));
      if (isWelcome && event.type === 'drop') addDropped(event.dataTransfer, sourceType).catch(showFailure);
    }
    for (const type of ['dragover', 'dragleave', 'drop'] as const)
      window.addEventListener(type, listen, { capture: true, signal: stopper.signal });
    return () => stopper.abort();
  }, [sourceType]);
  return isOver;
}
