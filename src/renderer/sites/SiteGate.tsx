import { Plus, Trash2 } from 'lucide-react';
import { useCallback, useState, type ReactNode } from 'react';
import { ToggleButton } from 'react-aria-components';
import type { KnownSite, SiteConnection } from '../../shared/api/sites';
import { call } from '../api/studio';
import { showFailure } from '../state/notice-store';
import { setConnection, siteLabel, useSite } from '../state/site-store';
import { useReply } from '../state/use-reply';
import { IconButton } from '../ui/Button';
import { DialogForm } from '../ui/Dialog';
import { Loading } from '../ui/EmptyState';
import { ProblemNotes } from '../ui/ProblemNote';
import { SiteForm } from './SiteForm';
import styles from './Sites.module.css';

/** Chooses among the known sites or adds one, and connects to it. It goes inside a dialog. */
export function SitePicker(props: { onConnected?(): void; onCancel(): void }): ReactNode {
  const [forgotten, setForgotten] = useState<KnownSite>();
  const [at, setAt] = useState(0);
  const load = useCallback(async () => {
    if (forgotten) await call('sites.forget', forgotten).catch(showFailure);
    return call('sites.known');
  }, [forgotten]);
  const known = useReply(load);
  if (!known?.ok) {
    return (
      <DialogForm actions={null}>
        {known ? <ProblemNotes problems={[known.problem]} /> : <Loading label="Opening" />}
      </DialogForm>
    );
  }

  const { sites, canKeepSecrets } = known.value;
  const site = sites[at];
  function forget(gone: KnownSite): void {
    if (useSite.getState().connection?.baseUrl === gone.baseUrl) setConnection(null);
    setForgotten(gone);
    setAt(0);
  }
  return (
    <SiteForm key={at} site={site} canKeepSecrets={canKeepSecrets} {...props}>
      {sites.length === 0 ? (
        <p>Connect to an Umbraco site with one of its API users. Connecting changes no content.</p>
      ) : (
        <div className={styles.sites} role="group" aria-label="Sites">
          {sites.map((one, index) => (
            <ToggleButton key={index} isSelected={index === at} onChange={() => setAt(index)}>
              {siteLabel(one) || 'From the environment'}
            </ToggleButton>
          ))}
          <ToggleButton isSelected={!site} onChange={() => setAt(sites.length)}>
            <Plus size={13} /> New site
          </ToggleButton>
          {site && site.secret !== 'environment' && (
            <IconButton
              small
              className={styles.forget}
              icon={Trash2}
              label="Forget this site and its secret"
              onPress={() => forget(site)}
            />
          )}
        </div>
      )}
    </SiteForm>
  );
}

/** Inside a dialog: asks for a site until one is connected. */
export function SiteGate({
  onCancel,
  children,
}: {
  onCancel(): void;
  children(connection: SiteConnection): ReactNode;
}): ReactNode {
  const connection = useSite((state) => state.connection);
  return connection ? children(connection) : <SitePicker onCancel={onCancel} />;
}
