import { FileDown } from 'lucide-react';
import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import type { SourceHandle } from '../../shared/api/sources';
import type { SourceType } from '../../shared/files/identity-file';
import { problemOf, type Problem } from '../../shared/problem';
import { call } from '../api/studio';
import { closeDialog } from '../state/dialog-store';
import { askForDocuments, handOverAll } from '../state/try-documents';
import { Button } from '../ui/Button';
import { DialogForm } from '../ui/Dialog';
import { TextField } from '../ui/Field';
import { ProblemNotes } from '../ui/ProblemNote';
import styles from './Workspace.module.css';

export interface FirstSamples {
  sources: SourceHandle[];
  sourceType: SourceType;
}

interface Props {
  /** Files that were dropped on the window. */
  dropped?: File[];
  onDone(samples: FirstSamples): void;
}

export function SampleStep({ dropped, onDone }: Props): ReactNode {
  const [url, setUrl] = useState('');
  const [state, setState] = useState<{ isFetching?: boolean; problem?: Problem }>({});

  async function take(given: Promise<SourceHandle[]>): Promise<void> {
    try {
      const sources = await given;
      if (sources[0]) onDone({ sources, sourceType: await call('authoring.typeOf', { sourceId: sources[0].id }) });
    } catch (thrown) {
      setState({ problem: problemOf(thrown) });
    }
  }
  const takeFiles = useEffectEvent((files: File[]) => void take(handOverAll(files)));
  useEffect(() => {
    const onDrop = ({ dataTransfer }: DragEvent): void => takeFiles([...(dataTransfer?.files ?? [])]);
    const timer = setTimeout(() => takeFiles(dropped ?? []));
    window.addEventListener('drop', onDrop);
    return () => {
      clearTimeout(timer);
      window.removeEventListener('drop', onDrop);
    };
  }, [dropped]);

  function fetchIt(): void {
    setState({ isFetching: true });
    void take(call('authoring.fetch', { url: url.trim() }).then((source) => [source]));
  }
  const actions = (
    <>
      <Button onPress={() => (state.isFetching ? void call('authoring.cancel', { name: url.trim() }) : closeDialog())}>
        Cancel
      </Button>
      <Button type="submit" variant="primary" isDisabled={url.trim() === ''} isPending={state.isFetching}>
        Fetch
      </Button>
    </>
  );
  return (
    <DialogForm actions={actions} aside="Step 1 of 2: a sample" onSubmit={fetchIt}>
      <div className={styles.dropZone}>
        <FileDown size={26} />
        Drop a typical PDF, web page, Markdown or Word file here. Several look-alikes are better still.
        <Button autoFocus onPress={() => void take(askForDocuments())}>
          Choose files…
        </Button>
      </div>
      <TextField
        label="Or paste an address"
        placeholder="https://"
        hint="It is fetched once and kept, so the workflow can be built offline."
        value={url}
        onChange={setUrl}
      />
      <ProblemNotes problems={state.problem ? [state.problem] : []} />
    </DialogForm>
  );
}
