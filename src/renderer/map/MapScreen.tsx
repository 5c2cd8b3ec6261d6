import type { ReactNode } from 'react';
import { NeedsDocument } from '../source/NeedsDocument';
import { Pane } from '../ui/Pane';
import { Split } from '../ui/Split';
import { FieldsPane } from './FieldsPane';
import { OffersPane } from './OffersPane';
import { PreviewPane } from './preview/PreviewPane';
import { useOffers } from './use-offers';

export function MapScreen(): ReactNode {
  const offered = useOffers();
  const sections =
    offered.offers.length > 0 ? (
      <OffersPane {...offered} />
    ) : (
      <Pane title="Sections">
        <NeedsDocument />
      </Pane>
    );
  return (
    <Split
      id="map"
      panes={[
        { id: 'offers', percent: 28, content: sections },
        { id: 'fields', percent: 39, content: <FieldsPane {...offered} /> },
        { id: 'preview', percent: 33, content: <PreviewPane {...offered} /> },
      ]}
    />
  );
}
