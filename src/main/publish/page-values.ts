import { isBlockValue, type BlockData, type BlockValue, type PropertyValue } from '../umbraco/block-value';
import type { BlockPlace, Slot } from './snapshot';

const entryIn = (
  values: PropertyValue[] | undefined,
  alias: string,
  culture: string | null,
): PropertyValue | undefined =>
  values?.find((entry) => entry.alias === alias && !entry.segment && (entry.culture ?? null) === culture);

export function containerAt(
  values: PropertyValue[],
  { container, culture }: Omit<BlockPlace, 'key'>,
): BlockValue | undefined {
  const value = entryIn(values, container, culture)?.value;
  return isBlockValue(value) ? value : undefined;
}

export const blockAt = (values: PropertyValue[], place: BlockPlace): BlockData | undefined =>
  containerAt(values, place)?.contentData.find(({ key }) => key === place.key);

/** The list that holds a slot's value: the page's own, or a block's. */
const holderOf = (values: PropertyValue[], { block }: Slot): PropertyValue[] | undefined =>
  block ? blockAt(values, block)?.values : values;

export const valueAt = (values: PropertyValue[], slot: Slot): unknown =>
  entryIn(holderOf(values, slot), slot.alias, slot.culture)?.value;

export function setValue(values: PropertyValue[], slot: Slot, value: unknown): void {
  const { alias, culture } = slot;
  const holder = holderOf(values, slot);
  const entry = entryIn(holder, alias, culture);
  if (entry) entry.value = value ?? null;
  else holder?.push({ alias, culture, segment: null, value: value ?? null });
}

/** A block that is not exposed is saved, yet missing from the published page. */
export function expose(container: BlockValue, contentKey: string, culture: string | null): void {
  if (container.expose?.some((entry) => entry.contentKey === contentKey && (entry.culture ?? null) === culture)) return;
  container.expose = [...(container.expose ?? []), { contentKey, culture, segment: null }];
}

/** Gives a page the blueprint's values in a language that it lacks. */
export function addLanguage(values: PropertyValue[], scaffold: PropertyValue[], language: string): void {
  for (const entry of scaffold) {
    const own = entryIn(values, entry.alias, entry.culture ?? null);
    if (entry.culture === language && !own) values.push(structuredClone(entry));
    if (entry.culture || !isBlockValue(entry.value) || !isBlockValue(own?.value)) continue;
    for (const block of own.value.contentData) {
      addLanguage(block.values, entry.value.contentData.find(({ key }) => key === block.key)?.values ?? [], language);
      const isExposed = entry.value.expose?.some(({ contentKey, culture }) => contentKey === block.key && culture);
      if (isExposed) expose(own.value, block.key, language);
    }
  }
}
