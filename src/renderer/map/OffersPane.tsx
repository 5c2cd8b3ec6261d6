import { Rows3 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useDragAndDrop, type Key } from 'react-aria-components';
import { areaColour } from '../source/areas';
import { selectElements, useReveal } from '../state/selection-store';
import { Button } from '../ui/Button';
import { Card, CardList } from '../ui/CardList';
import { EmptyState } from '../ui/EmptyState';
import { Checkbox } from '../ui/Field';
import { Pane } from '../ui/Pane';
import { useAnchoredKeys } from '../ui/use-anchored-keys';
import { askForField } from './map-actions';
import styles from './Map.module.css';
import { dragItemOf, OfferCard } from './OfferCard';
import type { Offer } from './offers';
import type { Offers } from './use-offers';

export function OffersPane({ offers, bySource }: Offers): ReactNode {
  const [hidesMapped, setHidesMapped] = useState(false);
  const [chosenIds, setChosenIds] = useState<Key[]>([]);
  const [reveal, setReveal] = useState<{ index: number } | null>(null);
  const taken = [...bySource.values()];
  const isMapped = (offer: Offer): boolean => taken.includes(offer);
  // A group that is mapped whole stands for its sections, which a field's own picker still lists.
  const isCovered = ({ groupName }: Offer): boolean =>
    taken.some((one) => one?.kind === 'group' && one.label === groupName);
  const shown = offers.filter((offer) => (isMapped(offer) ? !hidesMapped : !isCovered(offer)));
  const among = (keys: Iterable<Key>): Offer[] => shown.filter(({ id }) => [...keys].includes(id));
  const chosen = among(chosenIds);

  const { dragAndDropHooks } = useDragAndDrop({
    getItems: (keys) => among(keys).map((offer) => ({ 'text/plain': offer.label, ...dragItemOf({ offer }) })),
    renderDragPreview: (items) => (
      <div className={styles.dragged}>{items.map((item) => item['text/plain']).join(', ')}</div>
    ),
  });

  useReveal('map', ({ elementIds, sectionId }) => {
    const found = shown.filter((offer) =>
      offer.kind === 'group' && !isMapped(offer)
        ? false
        : sectionId
          ? offer.sectionIds.includes(sectionId)
          : offer.elementIds.some((id) => elementIds.has(id)),
    );
    setChosenIds(found.map(({ id }) => id));
    setReveal({ index: shown.findIndex((offer) => offer === found[0]) });
  });

  function choose(keys: 'all' | Set<Key>): void {
    const picked = keys === 'all' ? shown : among(keys);
    setChosenIds(picked.map(({ id }) => id));
    const only = picked.length === 1 && picked[0]?.kind === 'section' ? picked[0].sectionIds[0] : null;
    selectElements(
      'map',
      picked.flatMap(({ elementIds }) => elementIds),
      only,
    );
  }

  const selectionProps = useAnchoredKeys(chosenIds, choose);
  const mapChosen = (list: Offer[]): void => askForField(list.map((offer) => ({ offer })));
  const tools =
    chosen.length > 1 ? (
      <Button small variant="primary" onPress={() => mapChosen(chosen)}>
        Map {chosen.length} to…
      </Button>
    ) : (
      <Checkbox label="Unmapped only" isSelected={hidesMapped} onChange={setHidesMapped} />
    );
  return (
    <Pane title="Sections" tools={tools}>
      {shown.length === 0 ? (
        <EmptyState icon={Rows3} title={hidesMapped ? 'Everything is mapped' : 'No sections'} />
      ) : (
        <CardList
          aria-label="Sections to map"
          items={shown.map((offer) => ({ id: offer.id, offer, isMapped: isMapped(offer) }))}
          reveal={reveal}
          {...selectionProps}
          onAction={(key) => mapChosen(chosenIds.includes(key) ? chosen : among([key]))}
          dragAndDropHooks={dragAndDropHooks}
        >
          {(row) => (
            <Card textValue={row.offer.label} colour={row.offer.colour && areaColour(row.offer.colour)}>
              <OfferCard offer={row.offer} isMapped={row.isMapped} />
            </Card>
          )}
        </CardList>
      )}
    </Pane>
  );
}
