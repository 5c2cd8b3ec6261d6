import { useState, type ReactNode } from 'react';
import type { KnownSite } from '../../shared/api/sites';
import { problemOf, type Problem } from '../../shared/problem';
import { call } from '../api/studio';
import { closeDialog } from '../state/dialog-store';
import { setConnection } from '../state/site-store';
import { useReply } from '../state/use-reply';
import { Button } from '../ui/Button';
import { DialogForm } from '../ui/Dialog';
import { Loading } from '../ui/EmptyState';
import { TextField } from '../ui/Field';
import { ProblemNotes } from '../ui/ProblemNote';

const SECRET_PLACEHOLDERS = { environment: 'Taken from UMBRACO_CLIENT_SECRET', stored: 'Remembered', missing: '' };

function ConnectForm({ sites, canKeepSecrets }: { sites: KnownSite[]; canKeepSecrets: boolean }): ReactNode {
  const [baseUrl, setBaseUrl] = useState(sites[0]?.baseUrl ?? '');
  const [clientId, setClientId] = useState(sites[0]?.clientId ?? '');
  const [clientSecret, setClientSecret] = useState('');
  const [isConnecting, setConnecting] = useState(false);
  const [problems, setProblems] = useState<Problem[]>([]);
  const secret = sites.find((site) => site.baseUrl === baseUrl && site.clientId === clientId)?.secret ?? 'missing';

  function connect(): void {
    if (isConnecting) return;
    setConnecting(true);
    setProblems([]);
    call('sites.connect', { baseUrl, clientId, clientSecret })
      .then(setConnection, (thrown) => setProblems([problemOf(thrown)]))
      .finally(() => setConnecting(false));
  }

  const actions = (
    <>
      <Button onPress={closeDialog}>Cancel</Button>
      <Button
        type="submit"
        variant="primary"
        isPending={isConnecting}
        autoFocus={sites[0] && sites[0].secret !== 'missing'}
      >
        Connect
      </Button>
    </>
  );
  return (
    <DialogForm actions={actions} onSubmit={connect}>
      <p>Connect to the Umbraco site that the page is for. Nothing is created yet.</p>
      <TextField
        label="Site address"
        placeholder="https://www.example.org"
        isRequired
        autoFocus={!sites[0]}
        value={baseUrl}
        onChange={setBaseUrl}
      />
      <TextField
        label="Client ID"
        placeholder="umbraco-back-office-…"
        hint="In the backoffice, go to Users, create an API user and add a client credential."
        isRequired
        value={clientId}
        onChange={setClientId}
      />
      <TextField
        label="Client secret"
        type="password"
        autoComplete="off"
        placeholder={SECRET_PLACEHOLDERS[secret]}
        hint={
          canKeepSecrets
            ? 'A secret that you type is encrypted with this computer’s keychain.'
            : 'A secret that you type is kept in memory only, until the studio closes.'
        }
        autoFocus={sites[0]?.secret === 'missing'}
        value={clientSecret}
        onChange={setClientSecret}
      />
      <ProblemNotes problems={problems} />
    </DialogForm>
  );
}

const loadKnownSites = (): ReturnType<typeof call<'sites.known'>> => call('sites.known');

export function ConnectStep(): ReactNode {
  const known = useReply(loadKnownSites);
  if (known?.ok) return <ConnectForm {...known.value} />;
  return (
    <DialogForm actions={null}>
      {known ? <ProblemNotes problems={[known.problem]} /> : <Loading label="Opening" />}
    </DialogForm>
  );
}
