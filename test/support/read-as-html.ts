import { toHtml } from '../../src/main/content/to-html';
import { elementsIn } from './read-source';

/** What studio mode makes of a source, as rich text would hold it. */
export async function htmlOf(name: string, content: string | Uint8Array) {
  return toHtml((await elementsIn(name, content, { mode: 'studio' })).map(({ body }) => body!));
}
