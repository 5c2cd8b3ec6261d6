import type { ReactNode } from 'react';
import type { SiteCertificate } from '../../shared/site';
import { Button } from '../ui/Button';
import styles from './Sites.module.css';

export function CertificateOffer({
  certificate,
  onTrust,
}: {
  certificate: SiteCertificate;
  onTrust(): void;
}): ReactNode {
  const { subject, issuer, validTo, fingerprint } = certificate;
  const until = new Date(validTo).toLocaleDateString('en-GB', { dateStyle: 'long' });
  return (
    <div className={styles.certificate} ref={(node) => node?.scrollIntoView({ block: 'nearest' })}>
      <p>
        It shows a certificate for <b>{subject || 'no name'}</b>,{' '}
        {issuer === subject ? 'signed by itself' : `from ${issuer}`}, valid until {until}. Trust it only if the site’s
        owner confirms this SHA-256 fingerprint.
      </p>
      <code>{fingerprint}</code>
      <Button onPress={onTrust}>Trust it for this site</Button>
    </div>
  );
}
