import type { Decision, Difference } from '../../shared/publishing';
import type { PropertyValue } from '../umbraco/block-value';
import { textOfBlock, textOfValue } from '../umbraco/value-text';
import { mediaOf } from './editor-value';
import { rootsOf, type Edit } from './edits';
import type { PageRecord } from './page-record';
import { blockAt, containerAt, valueAt } from './page-values';
import { addressesUnder, addressOf, addressOfBlock, hashOf, snapshotOf, type Snapshot } from './snapshot';
import type { LabelledBlock, PlannedSeries, PlannedValue, WantedPage } from './wanted-page';

export type Decide = (differenceId: string) => Decision | undefined;

/** In a record: a copy that the source has dropped and the user chose to keep. It is the editors' from then on. */
const RELEASED = 'released';
const LONGEST_TEXT = 4000;

export const shortened = (text: string, length = LONGEST_TEXT): string =>
  text.length > length ? `${text.slice(0, length)}…` : text;

/** Compares the source, the site, and what they last agreed on, to tell who changed what. */
export class Comparison {
  readonly differences: Difference[] = [];
  readonly edits: Edit[] = [];
  /** What they agree on before any edit is made. */
  readonly agreed: Snapshot;
  private readonly source: Snapshot;
  private readonly site: Snapshot;

  constructor(
    private readonly wanted: WantedPage,
    private readonly values: PropertyValue[],
    private readonly record: PageRecord,
    private readonly decide: Decide,
  ) {
    this.source = snapshotOf(wanted.values);
    this.site = snapshotOf(values);
    const alike = Object.entries(this.source).filter(([address, hash]) => this.site[address] === hash);
    this.agreed = { ...record.agreed, ...Object.fromEntries(alike) };

    const absent = new Map<string, LabelledBlock>();
    for (const planned of wanted.planned) {
      const { block } = planned.slot;
      if (!block || addressOfBlock(block) in this.site) this.compareValue(planned);
      else absent.set(block.key, { place: block, label: planned.blockLabel ?? '' });
    }
    for (const series of wanted.series) {
      for (let index = 0; index < series.count; index++) absent.set(series.copy(index).place.key, series.copy(index));
    }
    // In the order of the page, so that each lands after the one before it.
    for (const address of Object.keys(this.source)) {
      const block = absent.get(address.slice(address.lastIndexOf('/') + 1));
      if (block && !(address in this.site)) this.compareAbsent(block);
    }
    for (const series of wanted.series) this.compareSurplus(series);
  }

  /** Undefined when this computer cannot tell. */
  private before(address: string): string | undefined {
    return this.record.agreed[address] ?? (this.record.createdBy ? '' : undefined);
  }

  private compareValue({ slot, label, field, isIncomplete }: PlannedValue): void {
    const address = addressOf(slot);
    const [source = '', site = '', before] = [this.source[address], this.site[address], this.before(address)];
    if (source === site) this.agreed[address] = source;
    if (source === site) return;
    const stored = textOfValue(valueAt(this.values, slot));
    // A server that is down must not cost a page its picture when the words are the same.
    if (isIncomplete && site && stored === textOfValue(valueAt(this.wanted.values, slot))) return;
    const kind = before === undefined ? 'unknown' : before === source ? 'kept' : before === site ? 'changed' : 'edited';
    const texts = { site: mediaOf(field) && site ? 'Another media item' : stored, source: field.text };
    this.note({ slot }, { label, kind, ...texts }, { [address]: source });
  }

  /** The source has a block that the page lacks: a new copy, or one that an editor deleted. */
  private compareAbsent({ place, label }: LabelledBlock): void {
    const address = addressOfBlock(place);
    const mapped = this.wanted.planned
      .filter(({ slot }) => slot.block?.key === place.key)
      .map(({ slot }) => addressOf(slot));
    const isSame = mapped.every((one) => (this.source[one] ?? '') === (this.record.agreed[one] ?? ''));
    const before = this.before(address);
    const kind = before === undefined ? 'unknown' : before === '' ? 'changed' : isSame ? 'kept' : 'edited';
    const block = blockAt(this.wanted.values, place);
    const ifKept = Object.fromEntries([address, ...mapped].map((one) => [one, this.source[one] ?? '']));
    this.note({ block: place }, { label, kind, site: null, source: block ? textOfBlock(block) : '' }, ifKept);
  }

  /** The page has copies beyond the source's last. A group that found nothing at all is a fault, and removes none. */
  private compareSurplus({ count, copy }: PlannedSeries): void {
    if (count === 0) return;
    const container = copy(0).place;
    const reach =
      count + (containerAt(this.values, container)?.contentData.length ?? 0) + Object.keys(this.record.agreed).length;
    for (let index = count; index < reach; index++) {
      const { place, label } = copy(index);
      const address = addressOfBlock(place);
      const block = address in this.site && blockAt(this.values, place);
      if (!block || this.record.agreed[address] === RELEASED) continue;
      const held = addressesUnder(rootsOf({ block: place }, this.values), this.site, this.record.agreed);
      const isUntouched = held.every((one) => (this.site[one] ?? '') === (this.record.agreed[one] ?? ''));
      const kind = isUntouched ? 'changed' : this.record.agreed[address] ? 'edited' : 'unknown';
      this.note({ block: place }, { label, kind, site: textOfBlock(block), source: null }, { [address]: RELEASED });
    }
  }

  /** `ifKept` is remembered when the user sides with the site, so that the question is not asked again. */
  private note(edit: Edit, found: Omit<Difference, 'id'>, ifKept: Snapshot): void {
    const addresses = addressesUnder(rootsOf(edit, this.values), this.site, this.source);
    const id = hashOf([
      this.wanted.id,
      addresses.map((address) => [address, this.site[address], this.source[address]]),
    ]);
    const decision = found.kind === 'edited' || found.kind === 'unknown' ? this.decide(id) : undefined;
    const kind = decision === 'source' ? 'changed' : decision === 'site' ? 'kept' : found.kind;
    if (decision === 'site') Object.assign(this.agreed, ifKept);
    if (kind === 'changed') this.edits.push(edit);
    this.differences.push({
      id,
      label: found.label,
      kind,
      site: found.site && shortened(found.site),
      source: found.source && shortened(found.source),
    });
  }
}
