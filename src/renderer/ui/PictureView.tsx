import { Image } from 'lucide-react';
import { useCallback, type ReactNode } from 'react';
import type { Picture } from '../../shared/content';
import { call } from '../api/studio';
import { useEvaluation } from '../state/evaluation-store';
import { useReply } from '../state/use-reply';
import styles from './Blocks.module.css';

const MOST_KEPT = 60;
const addresses = new Map<string, Promise<string>>();

function addressOf(sourceId: string, ref: string): Promise<string> {
  const key = `${sourceId} ${ref}`;
  const address =
    addresses.get(key) ??
    call('authoring.picture', { sourceId, ref }).then(({ bytes, mediaType }) =>
      URL.createObjectURL(new Blob([new Uint8Array(bytes)], { type: mediaType })),
    );
  addresses.set(key, address);
  for (const [oldest, stale] of [...addresses].slice(0, -MOST_KEPT)) {
    addresses.delete(oldest);
    stale.then(URL.revokeObjectURL, () => undefined);
  }
  return address;
}

/** A picture of the document on screen. One that lies on the web is named and never fetched. */
export function PictureView({ picture: { ref, url, alt, width, height } }: { picture: Picture }): ReactNode {
  const sourceId = useEvaluation((state) => state.sourceId);
  const address = useReply(
    useCallback(async () => (sourceId && !url ? addressOf(sourceId, ref) : null), [sourceId, url, ref]),
  );
  return (
    <span className={styles.image} data-awaited={(!address && !url) || undefined}>
      {address?.ok && address.value ? <img src={address.value} alt="" draggable={false} /> : <Image size={14} />}
      {[alt || 'Picture', width > 0 && `${width} × ${height}`].filter(Boolean).join(' · ')}
    </span>
  );
}
