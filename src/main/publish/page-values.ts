import { containerIn, type PropertyValue } from '../umbraco/block-value';
import { isSameValue } from './editor-value';
import type { Slot } from './locate-field';
import type { PlannedValue } from './plan-values';

/** The list that holds a slot's value: the page's own, or a block's. */
function holderOf(values: PropertyValue[], { block }: Slot): PropertyValue[] | undefined {
  if (!block) return values;
  return containerIn(values, block.container)?.contentData.find(({ key }) => key === block.key)?.values;
}

/** A block that is not exposed is saved, yet missing from the published page. */
function expose(values: PropertyValue[], { block }: Slot, language: string): void {
  const container = block && containerIn(values, block.container);
  if (!container || container.expose?.some(({ contentKey }) => contentKey === block.key)) return;
  const culture = block.variesByCulture ? language : null;
  container.expose = [...(container.expose ?? []), { contentKey: block.key, culture, segment: null }];
}

/** Lays the planned values over a scaffold, which lists only the properties that have a value. */
export function withValues(scaffold: PropertyValue[], planned: PlannedValue[], language: string): PropertyValue[] {
  const values = structuredClone(scaffold);
  for (const item of planned) {
    const { alias, variesByCulture } = item.property;
    const holder = holderOf(values, item) ?? [];
    const at = holder.findIndex((entry) => entry.alias === alias);
    const culture = variesByCulture ? language : null;
    holder[at < 0 ? holder.length : at] = { alias, culture, segment: null, value: item.value };
    expose(values, item, language);
  }
  return values;
}

/** The planned values that a page on the site does not hold. */
export function valuesNotOn(stored: PropertyValue[], planned: PlannedValue[], language: string): PlannedValue[] {
  const isOurs = ({ culture, segment }: PropertyValue): boolean => !segment && (!culture || culture === language);
  return planned.filter((item) => {
    const entry = holderOf(stored.filter(isOurs), item)?.find(
      (held) => isOurs(held) && held.alias === item.property.alias,
    );
    return !isSameValue(item.value, entry?.value, item.property.editor);
  });
}
