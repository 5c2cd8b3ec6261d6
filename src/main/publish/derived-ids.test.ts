import { expect, test } from 'vitest';
import { newWorkflow } from '../../shared/new-workflow';
import { blockKeyOf, mediaIdOf, pageIdOf } from './derived-ids';
import { pageKeyOf } from './page-key';

const workflow = newWorkflow({ name: 'Tours', sourceType: 'pdf' });
const keyOf = (name: string, url?: string) =>
  pageKeyOf(workflow, { name, url, bytes: new Uint8Array() }, { name: '', fields: [] });

test('ids stay what sites already hold', () => {
  expect(pageIdOf('tours', null, 'a.pdf')).toBe('3378916d-6f09-574d-a665-6d577c33a72c');
  expect(blockKeyOf('page', 'block')).toBe('c2f56a28-5140-5fbe-b398-9c49dbd239eb');
  expect(mediaIdOf(new TextEncoder().encode('abc'), 0)).toBe('95642b5a-8f44-59e7-8f94-f59ea34a3cd4');
});

test('a file name is one key however the system spells it', () => {
  expect(keyOf('CAFE\u0301.PDF')).toBe(keyOf('caf\u00e9.pdf'));
});

test('a URL is keyed as it was given, without its fragment, wherever it redirects', () => {
  expect(keyOf('https://example.org/A?p=1#top', 'https://example.org/moved')).toBe('https://example.org/A?p=1');
});
