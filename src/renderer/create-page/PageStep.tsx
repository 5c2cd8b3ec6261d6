import { useState, type ReactNode } from 'react';
import type { BatchRequest } from '../../shared/api/publishing';
import type { SiteConnection } from '../../shared/api/sites';
import { isError, warning, type Problem } from '../../shared/problem';
import { LanguageField, MediaField } from '../sites/PlaceFields';
import { ParentTree } from '../sites/SiteTree';
import { closeDialog } from '../state/dialog-store';
import { useEvaluation } from '../state/evaluation-store';
import { useSamples } from '../state/sample-store';
import { placementOptions, setConnection, siteLabel, useSite } from '../state/site-store';
import { useWorkflow } from '../state/workflow-store';
import { Button } from '../ui/Button';
import { DialogForm } from '../ui/Dialog';
import { Checkbox, Labelled, TextField } from '../ui/Field';
import { ProblemNotes } from '../ui/ProblemNote';
import styles from './CreatePage.module.css';
import { SourceTabs } from './SourceTabs';
import { useOffered } from './use-offered';
import { WorkflowChoice } from './WorkflowChoice';

interface Props {
  connection: SiteConnection;
  /** Why the last press made no page. */
  refusal?: Problem[];
  isCreating: boolean;
  onCreate(request: BatchRequest): void;
}

const NOTHING_OFFERED = warning(
  'nothing-offered',
  'No blueprint that is allowed under that page has a complete workflow.',
);

export function PageStep({ connection, refusal, isCreating, onCreate }: Props): ReactNode {
  const site = useSite();
  const { alias, workflow } = useWorkflow();
  const sample = useSamples((state) => state.current);
  const evaluation = useEvaluation((state) => (state.sourceId === sample?.id ? state.evaluation : null));
  const { blueprintIds, offered, failure } = useOffered(connection.siteId);
  const [typed, setTyped] = useState<{ sourceId?: string; name: string }>();
  const [live, setLive] = useState(false);

  const name = typed && typed.sourceId === sample?.id ? typed.name : (evaluation?.preview.name ?? '');
  const isOffered = offered?.some(({ workflows }) => workflows.some((one) => one.alias === alias));
  const isReady = isOffered && workflow && sample && evaluation && !evaluation.problems.some(isError);
  const problems = failure
    ? [failure]
    : offered?.length === 0
      ? [NOTHING_OFFERED]
      : (refusal ?? evaluation?.problems ?? []);

  function submit(): void {
    if (!isReady || isCreating) return;
    onCreate({
      siteId: connection.siteId,
      workflow,
      sources: [{ ...sample, pageName: name }],
      options: { ...placementOptions(site, workflow), live },
    });
  }
  const aside = (
    <>
      {siteLabel(connection)} · Umbraco {connection.version}
      <Button small isDisabled={isCreating} onPress={() => setConnection(null)}>
        Change site
      </Button>
    </>
  );
  const actions = (
    <>
      <span className={styles.live}>
        <Checkbox label="Publish at once" isSelected={live} onChange={setLive} />
      </span>
      <Button isDisabled={isCreating} onPress={closeDialog}>
        Cancel
      </Button>
      <Button type="submit" variant="primary" isDisabled={!isReady} isPending={isCreating}>
        {live ? 'Create and publish' : 'Create draft'}
      </Button>
    </>
  );
  return (
    <DialogForm wide aside={aside} actions={actions} onSubmit={submit}>
      <div className={styles.columns} inert={isCreating}>
        <div className={styles.where}>
          <Labelled label={site.parent ? `Under ${site.parent.name}` : 'Choose a parent page'}>
            <ParentTree siteId={connection.siteId} blueprintIds={blueprintIds} />
          </Labelled>
          <WorkflowChoice offered={offered ?? []} />
          <div className={styles.pair}>
            <MediaField connection={connection} />
            <LanguageField connection={connection} />
          </div>
        </div>
        <div className={styles.what}>
          <TextField
            label="Page name"
            isRequired
            autoFocus
            maxLength={255}
            value={name}
            onChange={(text) => setTyped({ sourceId: sample?.id, name: text })}
          />
          <SourceTabs sample={sample} evaluation={evaluation} />
          <div className={styles.problems}>
            <ProblemNotes problems={problems.filter(({ severity }) => severity !== 'info')} />
          </div>
        </div>
      </div>
    </DialogForm>
  );
}
