import type { PagePreview } from '../../shared/page-preview';
import { Failure } from '../../shared/problem';
import { sameText } from '../../shared/slug';
import type { Workflow } from '../../shared/workflow';
import type { SourceInput } from '../extract/source-input';

/** One name has several spellings: Windows ignores case, and macOS takes accents apart. */
const plain = (text: string): string => text.trim().normalize('NFC').toLowerCase();

/** What makes a page the same page on the next run, given its workflow and parent. */
export function pageKeyOf({ studio }: Workflow, input: SourceInput, { fields }: PagePreview): string {
  const keyField = studio?.keyField;
  if (!keyField) return input.url ? input.name.replace(/#.*/, '') : plain(input.name);

  const key = plain(fields.find(({ target, blockKey }) => !blockKey && sameText(target, keyField))?.text ?? '');
  if (key) return key;
  throw new Failure('key-empty', `${input.name} gives no value for ${keyField}, the field that identifies the page.`);
}
