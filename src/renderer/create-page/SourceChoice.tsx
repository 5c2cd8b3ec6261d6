import { useCallback, useState, type KeyboardEvent, type ReactNode } from 'react';
import type { EvaluationView, SourceHandle } from '../../shared/api/sources';
import { areasOf, elementsOfArea } from '../../shared/element';
import { call } from '../api/studio';
import { loadPdf } from '../source/document/load-pdf';
import { PageSheet } from '../source/document/PageSheet';
import { showFailure } from '../state/notice-store';
import { chooseSample, trySources, useSamples } from '../state/sample-store';
import { chooseDocuments } from '../state/try-documents';
import { useReply } from '../state/use-reply';
import { BlockView } from '../ui/Blocks';
import { Button } from '../ui/Button';
import { Loading } from '../ui/EmptyState';
import { ProblemNotes } from '../ui/ProblemNote';
import { Select } from '../ui/Select';
import styles from './CreatePage.module.css';

const PAGE_WIDTH = 440;

export function SourceChoice(): ReactNode {
  const { samples, current } = useSamples();
  const [address, setAddress] = useState('');
  function fetchOnEnter(event: KeyboardEvent): void {
    if (event.key !== 'Enter') return;
    // Enter would otherwise create a page of the source before this one.
    event.preventDefault();
    call('publish.addUrls', { name: 'what you typed', list: address })
      .then(trySources)
      .then(() => setAddress(''), showFailure);
  }
  return (
    <div className={styles.choice}>
      {current && (
        <Select
          label="Source"
          width={170}
          value={current.id}
          options={samples.map(({ id, name }) => ({ value: id, label: name }))}
          onChange={chooseSample}
        />
      )}
      <Button small onPress={() => void chooseDocuments().catch(showFailure)}>
        Choose a file…
      </Button>
      <input
        aria-label="Address"
        placeholder="or an address, then Enter"
        value={address}
        onChange={({ target }) => setAddress(target.value)}
        onKeyDown={fetchOnEnter}
      />
    </div>
  );
}

function PdfPages({ sample }: { sample: SourceHandle }): ReactNode {
  const pages = useReply(useCallback((signal: AbortSignal) => loadPdf(sample.id, signal), [sample]));
  if (!pages) return <Loading label="Drawing" />;
  if (!pages.ok) return <ProblemNotes problems={[pages.problem]} />;
  return pages.value.map((page) => <PageSheet key={page.number} page={page} scale={PAGE_WIDTH / page.size.width} />);
}

export function SourceLook({ sample, evaluation }: { sample: SourceHandle; evaluation: EvaluationView }): ReactNode {
  const isPdf = evaluation.sourceType === 'pdf';
  return (
    <div
      className={isPdf ? styles.pages : styles.text}
      role="group"
      aria-label="The document"
      tabIndex={0}
      data-scroller
    >
      {isPdf ? (
        <PdfPages sample={sample} />
      ) : (
        areasOf(evaluation.detection)
          .flatMap(elementsOfArea)
          .map(({ id, text, body }) => <BlockView key={id} block={body ?? { kind: 'paragraph', runs: [{ text }] }} />)
      )}
    </div>
  );
}
