import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { newParent } from '../../e2e/umbraco/pages';
import { TOURS } from '../../scripts/examples/tours';
import { describeWithSite } from '../support/site';
import { resultsOf, runOnSite } from '../support/site-cli';
import { tempFolder } from '../support/temp-folder';
import { example } from '../support/tours';

describeWithSite('teaching from a page', (site) => {
  const [original, samples] = [example('walkingTourPdf'), example('walkingTourPdf/samples')];
  const valuesOf = async (workflow: string) => {
    const { stdout } = await runOnSite(site, ['preview', workflow, samples, '--json']);
    const lines = stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line).fields as Record<string, string>[]);
    return lines.map((fields) =>
      Object.fromEntries(fields.map(({ blockKey, target, index, text }) => [`${blockKey}/${target}/${index}`, text])),
    );
  };

  test(
    'one page and its brochure give a workflow that reads the others as the example does',
    { timeout: 180_000 },
    async () => {
      const source = join(samples, 'high-fells.pdf');
      const [page] = resultsOf(
        (await runOnSite(site, ['publish', original, source, '--parent', await newParent(site), '--json'])).stdout,
      );
      const workflow = join(tempFolder(), 'taught');
      const run = await runOnSite(site, ['teach', workflow, source, '--from-page', page!.id, '--samples', samples]);
      expect(run.stderr).not.toContain('warning');

      const [taught, written] = [await valuesOf(workflow), await valuesOf(original)];
      expect(taught).toHaveLength(TOURS.length);
      taught.forEach((values, at) => expect(written[at]).toMatchObject(values));
      expect(Object.keys(taught[1]!).length).toBeGreaterThan(20);
    },
  );

  test('a plan warns of a source that fits badly, and names the workflow that fits', async () => {
    const workspace = tempFolder({
      'memo.md': '# Memo\n\nFrom: the office\n\nTo: all',
      'examples.json': [{ source: 'memo.md', values: { title: 'Memo', from: 'the office' } }],
    });
    cpSync(example('walkingTourMarkdown'), join(workspace, 'tours'), { recursive: true });
    await runOnSite(site, ['teach', join(workspace, 'memos'), '--examples', join(workspace, 'examples.json')]);
    const sources = [join(workspace, 'memo.md'), join(workspace, 'tours/samples/coast-path.md')];
    const { stdout } = await runOnSite(site, [
      'publish',
      join(workspace, 'tours'),
      ...sources,
      '--parent',
      site.ids.parent,
      '--dry-run',
      '--json',
    ]);
    const warnings = resultsOf(stdout).map(({ problems }) =>
      problems.filter(({ code }) => code === 'poor-fit').map(({ message }) => message),
    );
    expect(warnings).toEqual([[expect.stringContaining('the workflow “memos” fills 2 of its 2')], []]);
  });
});
