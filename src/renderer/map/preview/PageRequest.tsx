import { Copy, PlugZap } from 'lucide-react';
import { useCallback, type ReactNode } from 'react';
import { call } from '../../api/studio';
import { SitesDialog } from '../../sites/SiteStatus';
import { closeDialog, showDialog } from '../../state/dialog-store';
import { useEvaluation } from '../../state/evaluation-store';
import { copyText } from '../../state/notice-store';
import { useSite } from '../../state/site-store';
import { useReply } from '../../state/use-reply';
import { Button } from '../../ui/Button';
import { EmptyState, Loading } from '../../ui/EmptyState';
import styles from './Preview.module.css';

/** What creating the page would send, from the code that sends it. */
export function PageRequest(): ReactNode {
  const siteId = useSite((state) => state.connection?.siteId);
  const { evaluated: workflow, sourceId } = useEvaluation();
  const load = useCallback(
    async () =>
      siteId && workflow && sourceId ? call('publish.request', { siteId, workflow, sourceId, options: {} }) : null,
    [siteId, workflow, sourceId],
  );
  const reply = useReply(load);
  if (!siteId) {
    const connect = (
      <Button onPress={() => showDialog(<SitesDialog onClose={closeDialog} />)}>Connect to a site</Button>
    );
    return (
      <EmptyState icon={PlugZap} title="The request needs a site" action={connect}>
        It starts from the blueprint as the site has it now. Showing it writes nothing.
      </EmptyState>
    );
  }
  if (!reply) return <Loading label="Reading the blueprint" />;
  if (!reply.ok || reply.value === null) {
    return (
      <EmptyState icon={PlugZap} tone="error" title="There is no request to show">
        {reply.ok ? 'Add a sample first.' : reply.problem.message}
      </EmptyState>
    );
  }
  const request = reply.value;
  return (
    <div className={styles.request}>
      <Button small onPress={() => copyText(request)}>
        <Copy size={13} /> Copy
      </Button>
      <pre tabIndex={0} role="group" aria-label="Request">
        {request}
      </pre>
    </div>
  );
}
