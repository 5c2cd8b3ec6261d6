import { MAX_NAME_LENGTH, type PagePreview } from '../../shared/page-preview';
import { Failure } from '../../shared/problem';
import type { PublishResult } from '../../shared/publishing';
import type { SourceInput } from '../extract/source-input';
import { orNull } from '../umbraco/refusal';
import { backofficeUrl } from '../umbraco/site-address';
import type { Decide } from './compare';
import { createPage } from './create-page';
import { pageIdOf } from './derived-ids';
import { reviewPage } from './existing-page';
import type { Journal } from './history';
import { pageKeyOf } from './page-key';
import { isSourceFile, type PageSource } from './page-media';
import type { Target } from './target';
import { planPage } from './wanted-page';

export const pageIdFor = ({ workflow, parentId }: Target, input: SourceInput, preview: PagePreview): string =>
  pageIdOf(workflow.identity.Alias, parentId, pageKeyOf(workflow, input, preview));

function checkedName(source: string, wanted: string): string {
  const name = wanted.replace(/\s+/g, ' ').trim();
  if (name === '') throw new Failure('name-empty', `Nothing in ${source} gives the page a name.`);
  if (name.length <= MAX_NAME_LENGTH) return name;
  throw new Failure(
    'name-too-long',
    `The page name from ${source} has ${name.length} characters; Umbraco allows ${MAX_NAME_LENGTH}.`,
  );
}

/** A stray document in the pile would otherwise become a bare copy of the blueprint. */
function requireContent({ workflow }: Target, source: string, { fields }: PagePreview): void {
  const mapsContent = workflow.map.mappings.some((mapping) => mapping.enabled && !mapping.source.startsWith('$'));
  if (mapsContent && fields.every(isSourceFile)) {
    throw new Failure('nothing-mapped', `No field gets a value from ${source}, so no page was made of it.`);
  }
}

/** Creates a source's page, or deals with the one that exists. After a throw, running it again is safe. */
export async function publishPage(
  target: Target,
  source: PageSource,
  journal: Journal,
  decide: Decide,
): Promise<Omit<PublishResult, 'source'>> {
  const { client, culture } = target;
  const { input, preview } = source;
  const id = pageIdFor(target, input, preview);
  requireContent(target, input.name, preview);
  const wanted = await planPage(target, id, checkedName(input.name, preview.name), source);

  const existing = await orNull(client.call('GET /document/{id}', { id }));
  const state = await (existing
    ? reviewPage(target, existing, wanted, journal, decide)
    : createPage(target, wanted, journal));
  return {
    action: state.action,
    id,
    name: state.name,
    live: state.live,
    backofficeUrl: backofficeUrl(client.baseUrl, id, culture),
    differences: state.differences,
    problems: [...target.problems, ...wanted.problems, ...state.problems],
  };
}
