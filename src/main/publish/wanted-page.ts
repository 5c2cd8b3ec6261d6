import type { FilledField } from '../../shared/page-preview';
import { warning, type Place, type Problem } from '../../shared/problem';
import type { PropertyValue } from '../umbraco/block-value';
import { blockKeyOf } from './derived-ids';
import { valueForEditor } from './editor-value';
import { locateBlock, locateField, type FoundBlock } from './locate-field';
import type { MediaItem } from './media';
import { findPageMedia, mediaRefsOf, type PageMedia, type PageSource } from './page-media';
import { containerAt, expose, setValue } from './page-values';
import { copyKey, repeatBlocks } from './repeat-blocks';
import { withKeys } from './scaffold';
import { addressOf, addressOfBlock, snapshotOf, type BlockPlace, type Slot } from './snapshot';
import type { Target } from './target';

export interface LabelledBlock {
  place: BlockPlace;
  label: string;
}

/** A mapped value, and where it goes. */
export interface PlannedValue {
  slot: Slot;
  field: FilledField;
  label: string;
  blockLabel?: string;
  media: MediaItem[];
  /** One of its pictures could not be had this time. */
  isIncomplete: boolean;
}

/** A repeated block, and the way to any of its copies. */
export interface PlannedSeries {
  count: number;
  copy(index: number): LabelledBlock;
}

/** The page that a source and the blueprint make, if no editor had a say. */
export interface WantedPage {
  id: string;
  name: string;
  values: PropertyValue[];
  /** The same before any value is mapped. */
  blank: PropertyValue[];
  planned: PlannedValue[];
  series: PlannedSeries[];
  problems: Problem[];
}

export const placeOf = ({ target, blockKey }: FilledField): Place => ({ target, ...(blockKey && { blockKey }) });

function copyOf({ scaffold }: Target, pageId: string, block: FoundBlock, index: number | undefined): LabelledBlock {
  const culture = scaffold.find(({ alias }) => alias === block.container)?.culture ?? null;
  return {
    place: { container: block.container, culture, key: blockKeyOf(pageId, copyKey(block.key, index ?? 0)) },
    label: index === undefined ? block.label : `${block.label} ${index + 1}`,
  };
}

/** A mapping that does not repeat fills every copy of a block that others repeat. */
function indexesOf({ index }: FilledField, count: number | undefined): (number | undefined)[] {
  if (count === undefined) return [undefined];
  return index === undefined ? [...Array(count).keys()] : [index];
}

async function fill(
  target: Target,
  page: WantedPage,
  field: FilledField,
  media: PageMedia,
  counts: Map<string, number>,
): Promise<void> {
  const location = await locateField(target, field);
  const warn = (code: string, label: string, words: string): void =>
    void page.problems.push(warning(code, `"${label}" ${words}.`, placeOf(field)));
  const leftOut = (reason: string): string => `${reason}, so its value was left out`;
  if ('reason' in location) return warn('field-not-on-site', location.label, leftOut(location.reason));

  const { property, block } = location;
  const count = block && counts.get(block.key);
  const refs = mediaRefsOf(field);
  for (const index of indexesOf(field, count)) {
    const copy = block && copyOf(target, page.id, block, index);
    const label = copy ? `${copy.label} › ${location.label}` : location.label;
    if (index !== undefined && index >= (count ?? 0))
      return warn('field-not-on-site', label, leftOut('has no block to go in'));
    const conversion = valueForEditor(field, property, (ref) => media.items.get(ref)?.id);
    if ('reason' in conversion) return warn('value-not-accepted', label, leftOut(conversion.reason));
    if (conversion.caveat) warn('value-incomplete', label, conversion.caveat);

    const slot = {
      alias: property.alias,
      culture: property.variesByCulture ? target.language : null,
      block: copy?.place,
    };
    setValue(page.values, slot, conversion.value);
    const container = copy && containerAt(page.values, copy.place);
    if (container) expose(container, copy.place.key, block.element.variesByCulture ? target.language : null);
    page.planned = page.planned.filter((earlier) => addressOf(earlier.slot) !== addressOf(slot));
    page.planned.push({
      slot,
      field,
      label,
      blockLabel: copy?.label,
      media: refs
        .flatMap((ref) => media.items.get(ref) ?? [])
        .map((item) => ({ ...item, mediaTypes: property.mediaTypes })),
      isIncomplete: refs.some((ref) => !media.items.has(ref)),
    });
  }
}

export async function planPage(target: Target, id: string, name: string, source: PageSource): Promise<WantedPage> {
  const { fields, repeats = [] } = source.preview;
  const repeated: (FoundBlock & { count: number })[] = [];
  for (const repeat of repeats) {
    const block = await locateBlock(target, repeat);
    if (block) repeated.push({ ...block, count: repeat.count });
  }
  const values = structuredClone(target.scaffold);
  const { outermost, counts } = repeatBlocks(values, repeated);
  const series = repeated
    .filter((block) => outermost.includes(block))
    .map((block) => ({ count: block.count, copy: (index: number) => copyOf(target, id, block, index) }));

  const media = await findPageMedia(target.client, source);
  const blank = withKeys(values, (key) => blockKeyOf(id, key));
  const page: WantedPage = {
    id,
    name,
    values: structuredClone(blank),
    blank,
    planned: [],
    series,
    problems: media.problems,
  };
  for (const field of fields) await fill(target, page, field, media, counts);

  // A plan is read as the page is: its own fields, then block by block.
  const addresses = Object.keys(snapshotOf(blank));
  const rankOf = ({ slot: { block } }: PlannedValue): number => (block ? addresses.indexOf(addressOfBlock(block)) : -1);
  page.planned.sort((one, other) => rankOf(one) - rankOf(other));
  return page;
}
