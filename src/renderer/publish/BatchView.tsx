import { Files } from 'lucide-react';
import { useEffect, useMemo, type ReactNode } from 'react';
import { count } from '../../shared/wording';
import { sourceTypeOf } from '../../shared/workflow';
import { useSamples } from '../state/sample-store';
import { placementOptions, useSite } from '../state/site-store';
import { useOpenWorkflow, useWorkflow } from '../state/workflow-store';
import { Button } from '../ui/Button';
import { EmptyState } from '../ui/EmptyState';
import { AddSources, useBatchDrop } from './AddSources';
import { addSources, decide, follow, isApplying, plan, removeSources, useBatch } from './batch-store';
import { BatchFooter } from './BatchFooter';
import styles from './Publish.module.css';
import { Results } from './Results';

/** Keeps the plan true: a new source, setting or mapping is checked against the site without being asked for. */
function usePlan(): void {
  const [workflow, alias, site] = [useOpenWorkflow(), useWorkflow((state) => state.alias), useSite()];
  const { items, choices, running, isPaused, failure, setup: planned } = useBatch();
  const setup = useMemo(
    () =>
      site.connection &&
      site.parent && {
        siteId: site.connection.siteId,
        workflow,
        options: { ...choices, ...placementOptions(site, workflow) },
      },
    [site, workflow, choices],
  );
  const isBusy = useBatch(isApplying);
  useEffect(() => follow(alias, setup), [alias, setup, isBusy]);
  useEffect(() => {
    if (!running && !isPaused && !failure) void plan();
  }, [items, planned, running, isPaused, failure]);
}

export function BatchView(): ReactNode {
  const sourceType = sourceTypeOf(useOpenWorkflow());
  const samples = useSamples((state) => state.samples);
  const { items, decisions } = useBatch();
  const isBusy = useBatch(isApplying);
  const isOver = useBatchDrop(sourceType);
  usePlan();

  const ways = (
    <>
      <AddSources sourceType={sourceType} />
      {samples.length > 0 && (
        <Button variant="quiet" onPress={() => addSources(samples)}>
          Use the {count(samples.length, 'sample')}
        </Button>
      )}
    </>
  );
  const tools = (
    <>
      <AddSources small sourceType={sourceType} />
      <Button small isDisabled={isBusy} onPress={() => removeSources(() => true)}>
        Clear
      </Button>
    </>
  );
  return (
    <div className={styles.main} data-over={isOver || undefined}>
      {items.length === 0 ? (
        <EmptyState icon={Files} title="Drop documents or a folder here" action={ways}>
          You will see what would happen to each before anything is written. A document that already has a page never
          gets a second one.
        </EmptyState>
      ) : (
        <>
          <Results
            items={items}
            tools={tools}
            decisions={decisions}
            onDecide={isBusy ? undefined : decide}
            onRemove={isBusy ? undefined : (gone) => removeSources((item) => item === gone)}
          />
          <BatchFooter />
        </>
      )}
    </div>
  );
}
