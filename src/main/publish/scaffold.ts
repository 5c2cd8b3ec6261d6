import { Failure } from '../../shared/problem';
import { containerIn, placedBlocks, type PropertyValue } from '../umbraco/block-value';
import { inCulture } from '../umbraco/culture';
import { blockKeyOf } from './derived-ids';
import type { Target } from './target';

/** The values that a new page starts with. Each block's key is derived from the page and the blueprint's block. */
export async function fetchScaffold({ client, blueprint, language }: Target, pageId: string): Promise<PropertyValue[]> {
  const scaffold = await client.call('GET /document-blueprint/{id}/scaffold', { id: blueprint.id });
  const values = inCulture(scaffold.values, language);
  const originals = inCulture(blueprint.values, language);

  // A key also stands in the layout and in `expose`, so it is replaced throughout the text.
  let json = JSON.stringify(values);
  for (const { alias } of originals) {
    const fresh = placedBlocks(containerIn(values, alias));
    for (const [at, original] of placedBlocks(containerIn(originals, alias)).entries()) {
      const copy = fresh[at];
      if (copy?.contentTypeKey !== original.contentTypeKey) {
        throw new Failure('blueprint-changed', 'The blueprint was edited during this run, so run it again.');
      }
      json = json.replaceAll(copy.key, blockKeyOf(pageId, original.key));
    }
  }
  return JSON.parse(json) as PropertyValue[];
}
