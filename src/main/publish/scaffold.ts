import { isObject } from '../../shared/files/normalise';
import { Failure } from '../../shared/problem';
import { containerIn, isBlockValue, placedBlocks, type PropertyValue } from '../umbraco/block-value';
import type { Blueprint } from '../umbraco/blueprint';
import type { UmbracoClient } from '../umbraco/client';
import { inCulture } from '../umbraco/culture';

const KEY = /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}(?:#\d+)?/g;

/** At any depth: blocks hold settings, lists of blocks, and rich text with blocks in it. */
function blockKeysIn(value: unknown): string[] {
  const own = isBlockValue(value) ? [...value.contentData, ...(value.settingsData ?? [])].map(({ key }) => key) : [];
  return isObject(value) || Array.isArray(value) ? [...own, ...Object.values(value).flatMap(blockKeysIn)] : [];
}

/** A copy with other block keys. A key also stands in the layout, in `expose` and in markup, so the text is searched. */
export function withKeys<T>(value: T, rename: (key: string) => string): T {
  const keys = new Set(blockKeysIn(value));
  return JSON.parse(JSON.stringify(value).replace(KEY, (key) => (keys.has(key) ? rename(key) : key))) as T;
}

/** The values that a new page starts with. Umbraco gives its blocks new keys, so they get the blueprint's back. */
export async function fetchScaffold(
  client: UmbracoClient,
  blueprint: Blueprint,
  language: string,
): Promise<PropertyValue[]> {
  const scaffold = await client.call('GET /document-blueprint/{id}/scaffold', { id: blueprint.id });
  const values = inCulture(scaffold.values, language);
  const originals = inCulture(blueprint.values, language);

  const originalKeys = new Map<string, string>();
  for (const { alias } of originals) {
    const fresh = placedBlocks(containerIn(values, alias));
    for (const [at, original] of placedBlocks(containerIn(originals, alias)).entries()) {
      const copy = fresh[at];
      if (copy?.contentTypeKey !== original.contentTypeKey) {
        throw new Failure('blueprint-changed', 'The blueprint was edited during this run, so run it again.');
      }
      originalKeys.set(copy.key, original.key);
    }
  }
  return withKeys(values, (key) => originalKeys.get(key) ?? key);
}
