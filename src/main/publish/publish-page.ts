import { isObject } from '../../shared/files/normalise';
import type { FilledField, PagePreview } from '../../shared/page-preview';
import { Failure } from '../../shared/problem';
import type { PublishResult } from '../../shared/publishing';
import type { SourceInput } from '../extract/source-input';
import { orNull } from '../umbraco/refusal';
import { backofficeUrl } from '../umbraco/site-address';
import { createPage } from './create-page';
import { pageIdOf } from './derived-ids';
import { reviewPage } from './existing-page';
import { pageKeyOf } from './page-key';
import { planValues } from './plan-values';
import { findSourceMedia } from './source-media';
import type { Target } from './target';

const MAX_NAME_LENGTH = 255;

const isSourceFile = ({ value }: FilledField): boolean =>
  isObject(value) && 'media' in value && value.media === 'sourceFile';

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

/** Creates a source's page unless it exists. Throws only when no page was made. */
export async function publishPage(
  target: Target,
  input: SourceInput,
  preview: PagePreview,
): Promise<Omit<PublishResult, 'source'>> {
  const { client, culture } = target;
  const id = pageIdFor(target, input, preview);
  requireContent(target, input.name, preview);
  const name = checkedName(input.name, preview.name);
  const media = preview.fields.some(isSourceFile) ? await findSourceMedia(client, input) : null;
  const { value: planned, problems } = await planValues(target, id, preview.fields, media?.id ?? null);

  const existing = await orNull(client.call('GET /document/{id}', { id }));
  const needsUpload = media && !media.isUploaded && planned.some(({ field }) => isSourceFile(field));
  const state = await (existing
    ? reviewPage(target, existing, planned)
    : createPage(target, { id, name, planned, upload: needsUpload ? { id: media.id, input } : null }));
  return {
    action: state.action,
    id,
    name: state.name,
    live: state.live,
    backofficeUrl: backofficeUrl(client.baseUrl, id, culture),
    problems: [...target.problems, ...problems, ...state.problems],
  };
}
