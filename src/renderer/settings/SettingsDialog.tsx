import type { CSSProperties, ReactNode } from 'react';
import type { StudioFile } from '../../shared/files/studio-file';
import { modeOf, sourceTypeOf, WORKFLOW_PATHS, type Workflow } from '../../shared/workflow';
import { closeDialog, showDialog } from '../state/dialog-store';
import { edit, useWorkflow } from '../state/workflow-store';
import { Button } from '../ui/Button';
import { Dialog, DialogForm } from '../ui/Dialog';
import { Checkbox } from '../ui/Field';
import { Form, Hint, Row } from '../ui/Form';
import { CommitInput } from '../ui/inputs';
import { ProblemNotes } from '../ui/ProblemNote';
import { Select } from '../ui/Select';
import { MODE_LABELS, ModeDialog } from './ModeDialog';

const MODE_NOTES = {
  studio: 'Studio mode reads structure, pictures and tables, and can repeat blocks.',
  updoc: 'UpDoc mode reads as UpDoc does, so the workflow also runs on a site that has UpDoc.',
};

const set = (values: Partial<StudioFile>): void =>
  edit('Change a setting', ({ studio }) => Object.assign(studio ?? {}, values));

function StudioRows({ workflow }: { workflow: Workflow }): ReactNode {
  const { studio, destination } = workflow;
  const fields = destination.fields.map(({ alias, label }) => ({ value: alias, label: label || alias }));
  return (
    <>
      <Row lead="Locale">
        <CommitInput
          label="Locale"
          width={90}
          placeholder="en-GB"
          value={studio?.locale ?? ''}
          onChange={(text) => set({ locale: text.trim() || undefined })}
        />
        <Hint>for numbers and dates</Hint>
      </Row>
      <Row lead="Page name">
        <Select
          label="Field that names the page"
          value={studio?.nameField ?? ''}
          options={[{ value: '', label: 'The title, or the first mapped field' }, ...fields]}
          onChange={(alias) => set({ nameField: alias || undefined })}
        />
      </Row>
      <Row lead="Page key">
        <Select
          label="Field that identifies the page"
          value={studio?.keyField ?? ''}
          options={[{ value: '', label: 'The document’s file name or address' }, ...fields]}
          onChange={(alias) => set({ keyField: alias || undefined })}
        />
        <Hint>A document with a known key updates its page. Changing this makes new pages.</Hint>
      </Row>
      {sourceTypeOf(workflow) === 'pdf' && (
        <Row>
          <Checkbox
            label="Keep running heads, feet and page numbers"
            isSelected={studio?.keepRunningText ?? false}
            onChange={(isOn) => set({ keepRunningText: isOn || undefined })}
          />
        </Row>
      )}
    </>
  );
}

export function SettingsDialog(): ReactNode {
  const { workflow, problems } = useWorkflow();
  const mode = workflow ? modeOf(workflow) : 'studio';
  const other = mode === 'studio' ? 'updoc' : 'studio';
  return (
    <Dialog title="Workflow settings" onClose={closeDialog}>
      <DialogForm
        actions={
          <Button variant="primary" onPress={closeDialog}>
            Done
          </Button>
        }
      >
        {workflow && (
          <div style={{ '--lead-width': '76px', margin: '-10px -12px' } as CSSProperties}>
            <Form label="Settings">
              <Row lead="Name">
                <CommitInput
                  label="Workflow name"
                  width={300}
                  value={workflow.identity.Name}
                  onChange={(name) =>
                    name.trim() && edit('Rename workflow', ({ identity }) => (identity.Name = name.trim()))
                  }
                />
              </Row>
              {mode === 'studio' && <StudioRows workflow={workflow} />}
              <Row lead="Mode">
                <Button small onPress={() => showDialog(<ModeDialog workflow={workflow} mode={other} />)}>
                  Switch to {MODE_LABELS[other]}…
                </Button>
                <Hint>{MODE_NOTES[mode]}</Hint>
              </Row>
            </Form>
          </div>
        )}
        <ProblemNotes problems={problems.filter(({ place }) => place?.file === WORKFLOW_PATHS.studio)} />
      </DialogForm>
    </Dialog>
  );
}
