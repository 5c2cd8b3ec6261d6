import type { ReactNode } from 'react';
import { Button as AriaButton, useDrag } from 'react-aria-components';
import { count } from '../../shared/wording';
import { Badge } from '../ui/Badge';
import { Button } from '../ui/Button';
import { PictureView } from '../ui/PictureView';
import { DragHandle } from '../ui/SortableList';
import { askForField } from './map-actions';
import styles from './Map.module.css';
import type { Offer, OfferedPart } from './offers';
import type { Picked } from './place-offer';

export const OFFER_DRAG_TYPE = 'application/x-updoc-offer';

export const dragItemOf = ({ offer, part }: Picked): Record<string, string> => ({
  [OFFER_DRAG_TYPE]: JSON.stringify([offer.id, part?.part]),
});

export function pickedFrom(payloads: string[], offers: Offer[]): Picked[] {
  const dragged = payloads.map((payload) => JSON.parse(payload) as [string, string | null]);
  return offers.flatMap((offer) =>
    dragged
      .filter(([id]) => id === offer.id)
      .map(([, name]) => ({ offer, part: offer.parts.find(({ part }) => part === name) })),
  );
}

const Excerpt = ({ part: { text, picture } }: { part: OfferedPart }): ReactNode =>
  picture && text === '' ? (
    <PictureView picture={picture} />
  ) : (
    <span className={styles.excerpt} dir="auto">
      {text || 'Empty in this sample'}
    </span>
  );

function PartRow({ offer, part }: Required<Picked>): ReactNode {
  const { dragProps } = useDrag({ getItems: () => [dragItemOf({ offer, part })], hasDragButton: true });
  return (
    <div {...dragProps} className={styles.part} data-part={part.part}>
      <AriaButton
        className={styles.partName}
        aria-label={`Map ${part.part} of ${offer.label} to…`}
        onPress={() => askForField([{ offer, part }])}
      >
        {part.part}
      </AriaButton>
      <Excerpt part={part} />
    </div>
  );
}

export function OfferCard({ offer, isMapped }: { offer: Offer; isMapped: boolean }): ReactNode {
  const [first] = offer.parts;
  return (
    <>
      <div className={styles.head}>
        <DragHandle />
        <span className={styles.name} dir="auto">
          {offer.label}
          {offer.kind === 'group' && (
            <span className={styles.muted}> group of {count(offer.sectionIds.length, 'section')}</span>
          )}
        </span>
        {isMapped && <Badge tone="success">Mapped</Badge>}
        <Button
          small
          variant={isMapped ? 'quiet' : 'plain'}
          aria-label={`Map ${offer.label} to…`}
          onPress={() => askForField([{ offer }])}
        >
          Map to…
        </Button>
      </div>
      {offer.parts.length > 1 ? (
        offer.parts.map((part) => <PartRow key={part.part} offer={offer} part={part} />)
      ) : (
        <div className={styles.part}>{first && <Excerpt part={first} />}</div>
      )}
    </>
  );
}
