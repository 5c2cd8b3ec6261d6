import { Failure } from '../../shared/problem';
import { sameText } from '../../shared/slug';
import { isBlockValue, type BlockData, type PropertyValue, type Variant } from './block-value';
import type { UmbracoClient } from './client';

/** The site's spelling of a culture, or with none its default language. */
export async function chooseCulture(client: UmbracoClient, wanted?: string | null): Promise<string> {
  const languages = await client.list('GET /language', {});
  const chosen = languages.find(({ isoCode, isDefault }) => (wanted ? sameText(isoCode, wanted) : isDefault));
  if (chosen) return chosen.isoCode;
  const known = languages.map(({ isoCode }) => isoCode).join(', ');
  throw new Failure('culture-unknown', `${client.baseUrl} has no language "${wanted ?? 'default'}"; it has ${known}.`);
}

function oneEach<T extends Variant>(entries: T[], culture: string, nameOf: (entry: T) => string): T[] {
  const chosen = new Map<string, T>();
  for (const entry of entries) {
    if (!entry.segment && (entry.culture === culture || !chosen.has(nameOf(entry)))) chosen.set(nameOf(entry), entry);
  }
  return [...chosen.values()].map((entry) => ({ ...entry, culture: entry.culture ? culture : null }));
}

/**
 * A blueprint's values for a page in one culture, blocks included.
 * A blueprint is often filled in for one language only, which then stands in for the others.
 */
export function inCulture(values: PropertyValue[], culture: string): PropertyValue[] {
  const translate = (blocks: BlockData[] = []): BlockData[] =>
    blocks.map((block) => ({ ...block, values: inCulture(block.values, culture) }));

  return oneEach(values, culture, ({ alias }) => alias).map(({ alias, culture: own, value }) => ({
    alias,
    culture: own,
    segment: null,
    value: isBlockValue(value)
      ? {
          ...value,
          contentData: translate(value.contentData),
          settingsData: translate(value.settingsData),
          expose: oneEach(value.expose ?? [], culture, ({ contentKey }) => contentKey),
        }
      : value,
  }));
}
