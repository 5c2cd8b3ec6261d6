import { useState, type ReactNode } from 'react';
import type { KnownSite } from '../../shared/api/sites';
import { problemOf, type Problem } from '../../shared/problem';
import type { SiteCertificate } from '../../shared/site';
import { call } from '../api/studio';
import { setConnection } from '../state/site-store';
import { Button } from '../ui/Button';
import { DialogForm } from '../ui/Dialog';
import { TextField } from '../ui/Field';
import { ProblemNotes } from '../ui/ProblemNote';
import { ApiUserHelp } from './ApiUserHelp';
import { CertificateOffer } from './CertificateOffer';
import styles from './Sites.module.css';

const SECRET_PLACEHOLDERS = { environment: 'Taken from UMBRACO_CLIENT_SECRET', stored: 'Remembered', missing: '' };

interface Props {
  /** Absent for a new site. */
  site?: KnownSite;
  canKeepSecrets: boolean;
  /** The list of sites, above the fields. */
  children: ReactNode;
  onConnected?(): void;
  onCancel(): void;
}

export function SiteForm({ site, canKeepSecrets, children, onConnected, onCancel }: Props): ReactNode {
  const [name, setName] = useState(site?.name ?? '');
  const [baseUrl, setBaseUrl] = useState(site?.baseUrl ?? '');
  const [clientId, setClientId] = useState(site?.clientId ?? '');
  const [clientSecret, setClientSecret] = useState('');
  const [trusted, setTrusted] = useState({ baseUrl, fingerprint: site?.fingerprint });
  const [offered, setOffered] = useState<{ baseUrl: string; certificate: SiteCertificate }>();
  const [isConnecting, setConnecting] = useState(false);
  const [problem, setProblem] = useState<Problem>();
  const fingerprint = trusted.baseUrl === baseUrl ? trusted.fingerprint : undefined;
  const isKnown = site?.baseUrl === baseUrl && site.clientId === clientId && site.fingerprint === fingerprint;

  async function connect(pinned = fingerprint): Promise<void> {
    if (isConnecting) return;
    setConnecting(true);
    setProblem(undefined);
    setOffered(undefined);
    setTrusted({ baseUrl, fingerprint: pinned });
    try {
      setConnection(await call('sites.connect', { name, baseUrl, clientId, clientSecret, fingerprint: pinned }));
      onConnected?.();
    } catch (thrown) {
      setProblem(problemOf(thrown));
      const certificate =
        problemOf(thrown).code === 'site-certificate' &&
        (await call('sites.certificate', { baseUrl }).catch(() => null));
      if (certificate) setOffered({ baseUrl, certificate });
    }
    setConnecting(false);
  }

  const actions = (
    <>
      <Button onPress={onCancel}>Cancel</Button>
      <Button type="submit" variant="primary" isPending={isConnecting} autoFocus={site && site.secret !== 'missing'}>
        Connect
      </Button>
    </>
  );
  return (
    <DialogForm actions={actions} aside={<ApiUserHelp />} onSubmit={() => void connect()}>
      {children}
      <div className={styles.pair}>
        <TextField
          label="Site address"
          placeholder="https://www.example.org"
          isRequired
          autoFocus={!site}
          value={baseUrl}
          onChange={setBaseUrl}
        />
        <TextField label="Name" placeholder="Staging" value={name} onChange={setName} />
      </div>
      <TextField
        label="Client ID"
        placeholder="umbraco-back-office-…"
        isRequired
        value={clientId}
        onChange={setClientId}
      />
      <TextField
        label="Client secret"
        type="password"
        autoComplete="off"
        placeholder={SECRET_PLACEHOLDERS[isKnown ? site.secret : 'missing']}
        hint={
          canKeepSecrets
            ? 'A secret that you type is encrypted with this computer’s keychain.'
            : 'A secret that you type is kept in memory only, until the studio closes.'
        }
        autoFocus={site?.secret === 'missing'}
        value={clientSecret}
        onChange={setClientSecret}
      />
      {fingerprint && (
        <p className={styles.trusted}>
          Only the certificate {fingerprint.slice(0, 17)}… is trusted for this site.
          <Button small onPress={() => setTrusted({ baseUrl, fingerprint: undefined })}>
            Stop trusting it
          </Button>
        </p>
      )}
      <ProblemNotes problems={problem ? [problem] : []} />
      {offered?.baseUrl === baseUrl && (
        <CertificateOffer
          certificate={offered.certificate}
          onTrust={() => void connect(offered.certificate.fingerprint)}
        />
      )}
    </DialogForm>
  );
}
