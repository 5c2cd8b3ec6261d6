import { useCallback, type ReactNode } from 'react';
import { ListBox, ListBoxItem, Text } from 'react-aria-components';
import { FILE_SCHEMAS, type AuthoredFileName } from '../../shared/files/schemas';
import { call } from '../api/studio';
import { inTurn, storeAsTyped } from '../state/autosave';
import { reloadWorkflow } from '../state/open-workflow';
import { useReply } from '../state/use-reply';
import { edit, useWorkflow } from '../state/workflow-store';
import { Loading } from '../ui/EmptyState';
import { MasterDetail, Strip } from '../ui/MasterDetail';
import { Pane } from '../ui/Pane';
import { ProblemNotes, SeverityIcon } from '../ui/ProblemNote';
import { useFilesView } from './files-store';
import styles from './Files.module.css';
import { JsonEditor } from './JsonEditor';

const PURPOSES: Record<AuthoredFileName, string> = {
  identity: 'Name and source type',
  studio: 'Mode, locale and the page’s name',
  source: 'Pages, rules and strategies',
  areaTemplate: 'The areas drawn on a PDF',
  destination: 'The blueprint’s fields',
  map: 'Which section fills which field',
};

async function applyText(name: AuthoredFileName, path: string, text: string): Promise<string> {
  const { alias, workflow } = useWorkflow.getState();
  if (workflow) {
    const value = (await call('files.parse', { workflow, name, text }))[name];
    if (value) storeAsTyped(value, text);
    edit(`Edit ${path}`, (draft) => Object.assign(draft, { [name]: value }), `file ${name}`);
  } else if (alias) {
    await call('files.repair', { alias, name, text });
    await reloadWorkflow();
  }
  return text;
}

/** Also shown for a workflow that cannot be opened, so that it can be repaired. */
export function FilesScreen(): ReactNode {
  const { alias, revision, failure, problems } = useWorkflow();
  const { path, reveal } = useFilesView();
  // eslint-disable-next-line react-hooks/exhaustive-deps -- The files are read again after each save or reload.
  const load = useCallback(() => inTurn(() => call('files.read', { alias: alias ?? '' })), [alias, revision, failure]);
  const reply = useReply(load, true);
  if (!reply) return <Loading label="Reading the files" />;
  if (!reply.ok) return <ProblemNotes problems={[reply.problem]} />;

  const files = reply.value.filter((file) => file.text !== null || file.path === failure?.place?.file);
  const file = files.find((one) => one.path === path) ?? files.find(({ name }) => name === 'source') ?? files[0];
  const problemsOf = (of?: string): typeof problems =>
    [...(failure ? [failure] : []), ...problems].filter(({ place }) => place?.file === of);
  const list = (
    <ListBox
      aria-label="Files"
      className={styles.files}
      selectionMode="single"
      disallowEmptySelection
      selectedKeys={file ? [file.path] : []}
      onSelectionChange={([chosen]) => useFilesView.setState({ path: String(chosen), reveal: null })}
    >
      {files.map((one) => (
        <ListBoxItem key={one.path} id={one.path} textValue={one.path} className={styles.file}>
          <Text slot="label">
            {one.path}
            {problemsOf(one.path)
              .slice(0, 1)
              .map(({ severity }) => (
                <SeverityIcon key={severity} severity={severity} />
              ))}
          </Text>
          <Text slot="description">{PURPOSES[one.name]}</Text>
        </ListBoxItem>
      ))}
    </ListBox>
  );
  const notes = problemsOf(file?.path);
  return (
    <MasterDetail list={list}>
      {file && (
        <Pane
          title={file.path}
          detail="Saved as you type, whenever it is valid"
          strip={
            notes.length > 0 && (
              <Strip>
                <ProblemNotes problems={notes} />
              </Strip>
            )
          }
        >
          <JsonEditor
            id={file.path}
            schema={FILE_SCHEMAS[file.name]}
            text={file.text ?? '{}\n'}
            reveal={reveal}
            onApply={(text) => applyText(file.name, file.path, text)}
          />
        </Pane>
      )}
    </MasterDetail>
  );
}
