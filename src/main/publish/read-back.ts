import { error, type Problem } from '../../shared/problem';
import { addressOf, addressOfBlock, snapshotOf } from './snapshot';
import type { SitePage } from './target';
import { placeOf, type PlannedValue, type WantedPage } from './wanted-page';

/** Umbraco's success does not mean that it kept what it was sent. */
export function lostValues(wanted: WantedPage, written: PlannedValue[], stored: SitePage): Problem[] {
  const [sent, kept] = [snapshotOf(wanted.values), snapshotOf(stored.values)];
  return written
    .filter(
      ({ slot }) =>
        sent[addressOf(slot)] !== kept[addressOf(slot)] || (slot.block && !(addressOfBlock(slot.block) in kept)),
    )
    .map(({ label, field }) =>
      error('value-lost', `Umbraco saved the page but did not keep the value of "${label}".`, placeOf(field)),
    );
}
