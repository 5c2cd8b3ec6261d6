import { useMemo } from 'react';
import { useEvaluation } from '../state/evaluation-store';
import { offersByMapping, offersOf, type Offer } from './offers';

export interface Offers {
  offers: Offer[];
  /** The offer that a mapping's `source` takes from in this document. */
  bySource: ReadonlyMap<string, Offer | undefined>;
}

export function useOffers(): Offers {
  const evaluation = useEvaluation((state) => state.evaluation);
  const workflow = useEvaluation((state) => state.evaluated);
  return useMemo(() => {
    if (!evaluation || !workflow) return { offers: [], bySource: new Map() };
    const offers = offersOf(workflow, evaluation);
    const taken = offersByMapping(workflow, evaluation, offers);
    return { offers, bySource: new Map(workflow.map.mappings.map(({ source }, at) => [source, taken[at]])) };
  }, [evaluation, workflow]);
}
