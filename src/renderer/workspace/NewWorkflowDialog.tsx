import { useState, type ReactNode } from 'react';
import { Label, Radio, RadioGroup } from 'react-aria-components';
import type { DestinationFile } from '../../shared/files/destination-file';
import { SOURCE_TYPE_LABELS } from '../../shared/files/identity-file';
import { newWorkflow } from '../../shared/new-workflow';
import { problemOf, type Problem } from '../../shared/problem';
import { count } from '../../shared/wording';
import type { Workflow } from '../../shared/workflow';
import { call } from '../api/studio';
import { BlueprintList } from '../sites/BlueprintList';
import { SitePicker } from '../sites/SiteGate';
import { closeDialog, showDialog } from '../state/dialog-store';
import { refreshWorkspace } from '../state/follow-workspace';
import { showScreen } from '../state/screen-store';
import { useSite } from '../state/site-store';
import { useWorkspace } from '../state/workspace-store';
import { FromPageDialog } from '../teach/FromPageDialog';
import { Button } from '../ui/Button';
import { Dialog, DialogForm } from '../ui/Dialog';
import { Checkbox, TextField } from '../ui/Field';
import { ProblemNotes } from '../ui/ProblemNote';
import { Select } from '../ui/Select';
import { SampleStep, type FirstSamples } from './SampleStep';
import { enterWorkflow } from './workflow-actions';
import styles from './Workspace.module.css';

function DetailsStep({ sources, sourceType }: FirstSamples): ReactNode {
  const connection = useSite((state) => state.connection);
  const others = useWorkspace((state) => state.view?.workflows)?.filter(({ isComplete }) => isComplete) ?? [];
  const [name, setName] = useState(`${SOURCE_TYPE_LABELS[sourceType]} workflow`);
  const [from, setFrom] = useState(connection ? 'site' : 'hand');
  const [alias, setAlias] = useState(others[0]?.alias ?? '');
  const [blueprintId, setBlueprintId] = useState<string | null>(null);
  const [runsInUpdoc, setRunsInUpdoc] = useState(false);
  const [state, setState] = useState<{ isBusy?: boolean; problem?: Problem }>({});
  if (from === 'site' && !connection) return <SitePicker onCancel={() => setFrom('hand')} />;

  const blank = (destination?: DestinationFile): Workflow =>
    newWorkflow({ name: name.trim(), sourceType, destination, mode: runsInUpdoc ? 'updoc' : 'studio' });
  async function drafted(): Promise<Workflow> {
    if (from === 'workflow') return (await call('workflows.withDestinationOf', { workflow: blank(), alias })).value;
    return blank(
      from === 'site' && connection && blueprintId
        ? await call('sites.destination', { siteId: connection.siteId, blueprintId })
        : undefined,
    );
  }
  async function create(): Promise<void> {
    setState({ isBusy: true });
    try {
      await enterWorkflow(
        await call('workflows.create', { workflow: await drafted(), sourceIds: sources.map(({ id }) => id) }),
      );
      await refreshWorkspace();
      showScreen('source');
      if (from === 'page') showDialog(<FromPageDialog />);
      else closeDialog();
    } catch (thrown) {
      setState({ problem: problemOf(thrown) });
    }
  }
  const actions = (
    <>
      <Button onPress={closeDialog}>Cancel</Button>
      <Button type="submit" variant="primary" isPending={state.isBusy} isDisabled={from === 'site' && !blueprintId}>
        Create workflow
      </Button>
    </>
  );
  const samples = sources.length > 1 ? count(sources.length, 'sample') : sources[0]?.name;
  return (
    <DialogForm actions={actions} aside="Step 2 of 2: the page" onSubmit={() => void create()}>
      <TextField
        label="Name"
        hint={`${SOURCE_TYPE_LABELS[sourceType]}: ${samples}`}
        value={name}
        onChange={setName}
        isRequired
        autoFocus
      />
      <RadioGroup className={styles.choices} value={from} onChange={setFrom}>
        <Label>The page’s fields</Label>
        <Radio value="site" className={styles.choice}>
          From a blueprint on a site
        </Radio>
        {!runsInUpdoc && (
          <Radio value="page" className={styles.choice}>
            From a page that was made from this sample, with its rules learned
          </Radio>
        )}
        {others.length > 0 && (
          <Radio value="workflow" className={styles.choice}>
            From another workflow
          </Radio>
        )}
        <Radio value="hand" className={styles.choice}>
          Define them by hand for now
        </Radio>
      </RadioGroup>
      {from === 'workflow' && (
        <Select
          label="Workflow to copy the fields of"
          value={alias}
          options={others.map((one) => ({ value: one.alias, label: one.name }))}
          onChange={setAlias}
        />
      )}
      {from === 'site' && connection && (
        <BlueprintList connection={connection} value={blueprintId} onChange={({ id }) => setBlueprintId(id)} />
      )}
      <Checkbox
        label="Use only what a site with UpDoc can also run"
        isDisabled={from === 'page'}
        isSelected={runsInUpdoc}
        onChange={setRunsInUpdoc}
      />
      <ProblemNotes problems={state.problem ? [state.problem] : []} />
    </DialogForm>
  );
}

export function NewWorkflowDialog({ dropped }: { dropped?: File[] }): ReactNode {
  const [samples, setSamples] = useState<FirstSamples | null>(null);
  return (
    <Dialog title="New workflow" onClose={closeDialog}>
      {samples ? <DetailsStep {...samples} /> : <SampleStep dropped={dropped} onDone={setSamples} />}
    </Dialog>
  );
}
