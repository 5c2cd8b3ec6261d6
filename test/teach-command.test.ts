import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { isObject } from '../src/shared/files/normalise';
import { runCli } from './support/cli';
import { snapshotFolder } from './support/snapshot-folder';
import { tempFolder } from './support/temp-folder';
import { hasTestData, testData } from './support/test-data';
import { example } from './support/tours';

async function textsOf(workflow: string, source: string) {
  const { fields } = JSON.parse((await runCli(['preview', workflow, source, '--json'])).stdout) as {
    fields: { target: string; text: string }[];
  };
  return (target: string) => fields.filter((field) => field.target === target).map(({ text }) => text);
}

describe('teach', () => {
  test.skipIf(!hasTestData)(
    'London alone gives the title, introduction and hotels of Dubai and Las Vegas',
    async () => {
      const brochure = (city: string) => testData('corpus/brochures', `${city}_Brochure.pdf`);
      // The brochure is not ours, so its words are read from it and not written here.
      const lines = (await runCli(['extract', brochure('London'), '--format', 'text'])).stdout.split('\n\n');
      const names = lines.filter((line) => /^The \w+ Hotel$/.test(line));
      const hotels = names.map((name) => ({ name, text: lines[lines.indexOf(name) + 1] }));
      const values = { title: 'London', introduction: lines.find((line) => line.startsWith('London is')), hotels };
      const folder = tempFolder({ 'examples.json': [{ source: brochure('London'), values }] });
      const workflow = join(folder, 'cities');
      expect(await runCli(['teach', workflow, '--examples', join(folder, 'examples.json')])).toMatchObject({
        status: 0,
        stderr: '',
      });

      for (const [file, title, ending, hotelNames, lastWord] of [
        ['Dubai', 'Dubai', 'area.', ['Creek', 'Deira', 'Lost City'], 'aquarium.'],
        ['Las_Vegas', 'Las Vegas', 'Nevada.', ['Volcano', 'Fountain', 'Canal'], 'accommodation.'],
      ] as const) {
        const texts = await textsOf(workflow, brochure(file));
        expect(texts('title')).toEqual([title]);
        expect(texts('introduction')).toEqual([expect.stringMatching(new RegExp(`^${title}[, ].{300,}${ending}$`))]);
        expect(texts('name')).toEqual(hotelNames.map((name) => `The ${name} Hotel`));
        expect(texts('text').map((text) => text.endsWith(lastWord))).toEqual([false, false, true]);
      }
    },
  );

  test('makes the workflow, keeps its samples, and names the values that it could not find', async () => {
    const examples = [{ source: 'in/a.md', values: { title: 'Coast', price: 7 } }, { source: 'in\\b.md' }];
    const folder = tempFolder({
      'in/a.md': '# Coast',
      'in/b.md': '# Fells',
      'examples.json': `\uFEFF${JSON.stringify(examples)}`,
    });
    const run = await runCli(['teach', join(folder, 'new'), '--examples', join(folder, 'examples.json')]);
    expect(run).toEqual({
      status: 0,
      stdout: 'Learned 1 of 2 fields: Title.\n',
      stderr: 'warning: The value “7” for Price is not in a.md.\n',
    });
    expect((await textsOf(join(folder, 'new'), join(folder, 'new/samples/b.md')))('title')).toEqual(['Fells']);
  });

  test.each([
    ['[{"source": "a.md"', 'is not valid JSON'],
    ['[]', 'gives no values'],
    ['[{"values": {}}]', 'example 1 needs "source"'],
    ['[{"source": "a.md"}]', 'gives no values'],
    ['[{"source": "a.md", "values": {"a": null, "b": " ", "c": []}}]', 'gives no values'],
    ['[{"source": "none.md", "values": {"a": "b"}}]', 'it does not exist'],
    ['[{"source": "a.md", "values": {"a": {"b": 1}}}]', 'must be text'],
  ])('the examples %s give one sentence and write nothing', async (json, cause) => {
    const folder = tempFolder({ 'a.md': '# A', 'examples.json': json });
    const run = await runCli(['teach', join(folder, 'new'), '--examples', join(folder, 'examples.json')]);
    expect([run.status, run.stderr.split('\n').length, existsSync(join(folder, 'new'))]).toEqual([1, 2, false]);
    expect(run.stderr).toContain(cause);
  });

  test('a source is found however its accents are spelt, and a field with only empty examples is reported', async () => {
    const examples = [{ source: 'été/café.md'.normalize('NFD'), values: { title: 'A', price: '', days: [] } }];
    const folder = tempFolder({ ['été/café.md'.normalize('NFC')]: '# A', 'examples.json': examples });
    const run = await runCli(['teach', join(folder, 'new'), '--examples', join(folder, 'examples.json'), '--json']);
    expect(JSON.parse(run.stdout)).toMatchObject({
      learned: [{ target: 'title' }],
      problems: ['days', 'price'].map((target) => ({ code: 'examples-empty', place: { target } })),
    });
  });

  test('without examples or a page, it is wrong usage', async () => {
    expect((await runCli(['teach', tempFolder()])).status).toBe(2);
  });
});

test('test fails until values are approved, and again when one changes or a sample goes', async () => {
  const workflow = join(tempFolder(), 'tours');
  cpSync(example('walkingTourMarkdown'), workflow, {
    recursive: true,
    filter: (path) => !path.endsWith('.approved.json'),
  });
  const statuses = async (...flags: string[]) => {
    const { status, stdout } = await runCli(['test', workflow, '--json', ...flags]);
    return {
      status,
      lines: stdout
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line)),
    };
  };
  expect((await statuses()).status).toBe(1);
  expect((await statuses('--approve')).status).toBe(0);
  const approved = snapshotFolder(workflow);
  expect(await statuses()).toMatchObject({ status: 0, lines: Array(3).fill({ status: 'approved' }) });
  expect(snapshotFolder(workflow)).toEqual(approved);

  const sample = join(workflow, 'samples/coast-path.md');
  const backwards = (_: string, value: unknown) =>
    isObject(value) ? Object.fromEntries(Object.entries(value).reverse()) : value;
  writeFileSync(
    `${sample}.approved.json`,
    JSON.stringify(JSON.parse(readFileSync(`${sample}.approved.json`, 'utf8'), backwards)),
  );
  writeFileSync(sample, readFileSync(sample, 'utf8').replace('649', '699'));
  const changed = await statuses();
  expect([changed.status, changed.lines[0].changes]).toEqual([1, [{ target: 'priceFrom', was: '649', now: '699' }]]);
  rmSync(sample);
  expect((await statuses()).lines.at(-1)).toMatchObject({ source: 'coast-path.md', status: 'failed' });
});
