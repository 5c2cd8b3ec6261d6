import { error, warning, type Problem } from '../../shared/problem';
import { isBlockValue } from '../umbraco/block-value';
import { Refusal } from '../umbraco/refusal';
import type { CreateDocumentRequestModel } from '../umbraco/routes.generated';
import type { MediaItem } from './media';
import type { PageContent } from './save-page';
import type { Target } from './target';

/** Umbraco answers with keys that its backoffice translates. */
function inWords(message: string): string {
  if (/^#validation_(invalidNull|invalidEmpty|fieldIsMandatory)/.test(message)) return 'it is required, and empty';
  if (message.startsWith('#validation_invalidPattern')) return 'it does not match the pattern that the site requires';
  if (/missingMedia/i.test(message)) return 'it picks a media item that no longer exists';
  return message.replace(/\.$/, '');
}

/** Paths name a value by position, or by a filter on its alias if it was not sent. */
async function labelAt(
  path: string,
  page: Pick<CreateDocumentRequestModel, 'values'>,
  target: Target,
): Promise<string> {
  const steps = [...path.matchAll(/values\[(?:(\d+)|\?\(@\.alias == '([^']+)')/gi)];
  const aliasIn = (values: { alias: string }[], step: number): string | undefined =>
    steps[step]?.[2] ?? values[Number(steps[step]?.[1])]?.alias;

  const alias = aliasIn(page.values, 0);
  const label = `"${target.documentType.properties.find((property) => property.alias === alias)?.name ?? path}"`;
  const container = page.values.find((entry) => entry.alias === alias)?.value;
  const block = isBlockValue(container) && container.contentData[Number(/contentData\[(\d+)/i.exec(path)?.[1])];
  if (!block) return label;
  const element = await target.types(block.contentTypeKey);
  const property = element.properties.find((candidate) => candidate.alias === aliasIn(block.values, 1));
  return `${property ? `"${property.name}" in ` : ''}the "${element.name}" block of ${label}`;
}

/** Umbraco's own objections to a page. It saves such a page as a draft, but will not publish it. */
export async function validatePage(
  target: Target,
  id: string,
  page: CreateDocumentRequestModel | PageContent,
  media: MediaItem[],
): Promise<Problem[]> {
  const { client, culture } = target;
  // A dry run uploads nothing, so the site rightly misses those files.
  const awaitsUpload = target.options.dryRun && media.some(({ isUploaded }) => !isUploaded);
  try {
    await ('documentType' in page
      ? client.call('POST /document/validate', { body: page })
      : client.call('PUT /document/{id}/validate', { id, body: { ...page, cultures: culture ? [culture] : null } }));
    return [];
  } catch (thrown) {
    if (!(thrown instanceof Refusal) || Object.keys(thrown.errors).length === 0) throw thrown;
    const problems: Problem[] = [];
    for (const [path, messages] of Object.entries(thrown.errors)) {
      if (awaitsUpload && messages.every((message) => /missingMedia/i.test(message))) continue;
      const sentence = `${await labelAt(path, page, target)} keeps the page from going live: ${messages.map(inWords).join('; ')}.`;
      problems.push((target.options.live ? error : warning)('page-invalid', sentence));
    }
    return problems;
  }
}
