import { useState, type ReactNode } from 'react';
import { ChoiceButton } from '../sites/PlaceFields';
import { showSites } from '../sites/SiteStatus';
import { siteLabel, useSite } from '../state/site-store';
import { Segments } from '../ui/Segments';
import { isApplying, useBatch } from './batch-store';
import { BatchSettings } from './BatchSettings';
import { BatchView } from './BatchView';
import { HistoryView } from './HistoryView';
import styles from './Publish.module.css';

export function PublishScreen(): ReactNode {
  const [view, setView] = useState<'batch' | 'history'>('batch');
  const connection = useSite((state) => state.connection);
  const isBusy = useBatch(isApplying);
  return (
    <div className={styles.screen}>
      <div className={styles.top}>
        <Segments label="View" value={view} segments={{ batch: 'Batch', history: 'History' }} onChange={setView} />
        <ChoiceButton
          label="Site"
          value={connection ? siteLabel(connection) : 'Connect…'}
          isDisabled={isBusy}
          onPress={showSites}
        />
      </div>
      {view === 'batch' ? (
        <>
          <BatchSettings />
          <BatchView />
        </>
      ) : (
        <HistoryView key={connection?.siteId} siteId={connection?.siteId} />
      )}
    </div>
  );
}
