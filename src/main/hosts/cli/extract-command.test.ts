import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { tempFolder } from '../../../../test/support/temp-folder';
import { protectedPdf, text, tinyPdf } from '../../../../test/support/tiny-pdf';

const BUILT_CLI = fileURLToPath(new URL('../../../../out/main/cli.js', import.meta.url));

const FILES = {
  'tour.pdf': await tinyPdf(
    [text('Coast', 40, 700, { size: 20 }), text('4* inn', 40, 660), text('• Tea', 40, 640)],
    [text('Terms', 40, 700)],
  ),
  'locked.pdf': await protectedPdf('Secret', 'key'),
  'batch/1.md': '# One',
  'batch/2.pdf': '',
  'batch/10.html': '<p>Ten</p>',
};

const extract = (...args: string[]) =>
  spawnSync(process.execPath, [BUILT_CLI, 'extract', ...args], { cwd: tempFolder(FILES), encoding: 'utf8' });

test('prints the chosen pages as JSON', () => {
  const { status, stdout, stderr } = extract('tour.pdf', '--pages', '2-3', '--mode', 'updoc');
  expect(JSON.parse(stdout)).toMatchObject({
    sourceType: 'pdf',
    source: { fileName: 'tour.pdf', totalPages: 2, extractedPages: [2] },
    elements: [{ id: 'p2-e1', text: 'Terms', metadata: { fontSize: 10, position: { x: 40 } } }],
  });
  expect([status, stderr]).toEqual([0, 'warning: The document has 2 pages, so page 3 cannot be read.\n']);
});

test('prints Markdown and text', () => {
  const page = ['tour.pdf', '--mode', 'updoc', '--pages', '1', '--format'];
  expect(extract(...page, 'markdown').stdout).toBe('## Coast\n\n4\\* inn\n\n- Tea\n');
  expect(extract(...page, 'text').stdout).toBe('Coast\n\n4* inn\n\nTea\n');
});

test('takes a password', () => {
  expect(extract('locked.pdf', '--password', 'key', '--format', 'text').stdout).toBe('Secret\n');
});

test('reads the rest of a folder after a bad file, and then fails', () => {
  const { status, stdout, stderr } = extract('batch');
  expect(
    stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line).elements[0].text),
  ).toEqual(['One', 'Ten']);
  expect(stderr).toContain('error: Cannot read 2.pdf: it is empty.\n');
  expect(status).toBe(1);
});

test('a bad page range is wrong usage', () => {
  expect(extract('tour.pdf', '--pages', '3-1')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('runs backwards'),
  });
});
