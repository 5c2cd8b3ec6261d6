import { useState, type ReactNode } from 'react';
import { Button } from 'react-aria-components';
import { siteLabel, useSite } from '../state/site-store';
import { Dialog } from '../ui/Dialog';
import { SitePicker } from './SiteGate';
import styles from './Sites.module.css';

export function SitesDialog({ onClose }: { onClose(): void }): ReactNode {
  return (
    <Dialog title="Sites" onClose={onClose}>
      <SitePicker onConnected={onClose} onCancel={onClose} />
    </Dialog>
  );
}

/** For the status bar: names the connected site, and opens the list of sites. */
export function SiteStatus(): ReactNode {
  const connection = useSite((state) => state.connection);
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button className={styles.status} data-connected={connection ? true : undefined} onPress={() => setOpen(true)}>
        {connection ? siteLabel(connection) : 'No site connected'}
      </Button>
      {isOpen && <SitesDialog onClose={() => setOpen(false)} />}
    </>
  );
}
