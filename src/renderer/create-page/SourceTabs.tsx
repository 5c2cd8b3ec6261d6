import { FileQuestion, FileWarning } from 'lucide-react';
import type { ReactNode } from 'react';
import { Tab, TabList, TabPanel, Tabs } from 'react-aria-components';
import type { EvaluationView, SourceHandle } from '../../shared/api/sources';
import { sectionsOf } from '../../shared/section';
import { PageContent } from '../map/preview/PageContent';
import { useOffers } from '../map/use-offers';
import { SomeBlocks } from '../source/transformed/SomeBlocks';
import { useEvaluation } from '../state/evaluation-store';
import { EmptyState, Loading } from '../ui/EmptyState';
import styles from './CreatePage.module.css';
import { SourceChoice, SourceLook } from './SourceChoice';

const SHOWN_BLOCKS = 100;

function Content({ shaped }: EvaluationView): ReactNode {
  return (
    <dl className={styles.sections}>
      {sectionsOf(shaped)
        .filter(({ included }) => included)
        .map((section) => (
          <div key={section.id}>
            <dt>{section.label}</dt>
            <dd>
              {[section.content, section.description, section.summary].map(
                (blocks, at) => blocks.length > 0 && <SomeBlocks key={at} blocks={blocks} first={SHOWN_BLOCKS} />,
              )}
            </dd>
          </div>
        ))}
    </dl>
  );
}

const Destination = ({ preview }: EvaluationView): ReactNode => (
  <PageContent preview={preview} bySource={useOffers().bySource} />
);

/** The document, what the workflow finds in it, and the page that it makes. */
export function SourceTabs({
  sample,
  evaluation,
}: {
  sample: SourceHandle | null;
  evaluation: EvaluationView | null;
}): ReactNode {
  const failure = useEvaluation((state) => state.failure);
  const instead = !sample ? (
    <EmptyState icon={FileQuestion} title="Choose a source">
      A file, or the address of a page or document.
    </EmptyState>
  ) : failure ? (
    <EmptyState icon={FileWarning} tone="error" title="It cannot be read">
      {failure.message}
    </EmptyState>
  ) : (
    <Loading label={`Reading ${sample.name}`} />
  );
  return (
    <Tabs className={styles.tabs}>
      <TabList aria-label="Preview">
        <Tab id="source">Source</Tab>
        <Tab id="content">Content</Tab>
        <Tab id="destination">Destination</Tab>
      </TabList>
      <TabPanel id="source" className={styles.source}>
        <SourceChoice />
        {sample && evaluation ? <SourceLook sample={sample} evaluation={evaluation} /> : instead}
      </TabPanel>
      <TabPanel id="content">{evaluation ? <Content {...evaluation} /> : instead}</TabPanel>
      <TabPanel id="destination">{evaluation ? <Destination {...evaluation} /> : instead}</TabPanel>
    </Tabs>
  );
}
