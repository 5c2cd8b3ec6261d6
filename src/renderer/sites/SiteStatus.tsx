import type { ReactNode } from 'react';
import { Button } from 'react-aria-components';
import { closeDialog, showDialog } from '../state/dialog-store';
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

export const showSites = (): void => showDialog(<SitesDialog onClose={closeDialog} />);

/** For the status bar: names the connected site, and opens the list of sites. */
export function SiteStatus(): ReactNode {
  const connection = useSite((state) => state.connection);
  return (
    <Button className={styles.status} data-connected={connection ? true : undefined} onPress={showSites}>
      {connection ? siteLabel(connection) : 'No site connected'}
    </Button>
  );
}
