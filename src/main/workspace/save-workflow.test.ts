import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import writeFileAtomic from 'write-file-atomic';
import { snapshotFolder } from '../../../test/support/snapshot-folder';
import { tempFolder } from '../../../test/support/temp-folder';
import { hasTestData, testData } from '../../../test/support/test-data';
import { mapping, rule, when, workflowOf } from '../../../test/support/workflows';
import { newWorkflow } from '../../shared/new-workflow';
import { listWorkflows } from './list-workflows';
import { loadWorkflow } from './load-workflow';
import { createWorkflow, deleteWorkflow, duplicateWorkflow, renameWorkflow, restoreWorkflow } from './manage-workflows';
import { saveWorkflow } from './save-workflow';

vi.mock('write-file-atomic', async (original) => ({
  default: vi.fn((await original<{ default: () => unknown }>()).default),
}));

const SOURCE = `// Edited by hand
{
\t"AreaRules": { "main": { "Groups": [{ "Id": "g", "Name": "Days", "Rules": [
\t\t{ "Id": "r", "Role": "Title", /* keep */ "shade": "blue", "Conditions": [], },
\t] }] } },
}
`.replaceAll('\n', '\r\n');

const handWritten = () =>
  tempFolder({
    'workflow.json': { name: 'Tour' },
    'source/source.json': SOURCE,
    'destination/destination.json': { documentTypeAlias: 'page' },
    'map/map.json': '\uFEFF{"name":"a"}',
  });
const read = (folder: string, path: string) => readFileSync(join(folder, path), 'utf8');
const withoutLinks = (value: unknown) =>
  JSON.parse(JSON.stringify(value, (key, one) => (key === '$schema' ? undefined : one)));

describe('saving', () => {
  test('F3: an edit changes only its own text, so ids, comments, key case and unknown fields stay', async () => {
    const folder = handWritten();
    const before = snapshotFolder(folder);
    const { workflow, revision } = await loadWorkflow(folder);
    workflow.source.areaRules!.main!.groups[0]!.rules[0]!.role = 'Heading';
    const saved = await saveWorkflow(folder, workflow, revision);
    expect(snapshotFolder(folder)).toEqual({ ...before, 'source/source.json': SOURCE.replace('"Title"', '"Heading"') });
    expect(saved).toBe((await loadWorkflow(folder)).revision);
  });

  test('a byte-order mark stays', async () => {
    const folder = handWritten();
    const { workflow } = await loadWorkflow(folder);
    await saveWorkflow(folder, { ...workflow, map: { ...workflow.map, name: 'b' } });
    expect(read(folder, 'map/map.json')).toBe('\uFEFF{"name":"b"}');
  });

  test('files move out of older layouts, and computed copies of conditions are dropped', async () => {
    const source = { areaRules: { main: { rules: [{ role: 'A', MatchConditions: [] }] } } };
    const folder = tempFolder({
      'source.json': source,
      'destination.json': { documentTypeAlias: 'page' },
      'map.json': {},
      'zone-template.json': { zones: [{ name: 'A' }] },
      'area-detection.json': {},
    });
    const { workflow } = await loadWorkflow(folder);
    workflow.source.pages = [1];
    await saveWorkflow(folder, workflow);
    expect(Object.keys(snapshotFolder(folder)).sort()).toEqual([
      '.schemas/workflow.schema.json',
      'destination/destination.json',
      'map/map.json',
      'source/area-detection.json',
      'source/area-template.json',
      'source/source.json',
      'workflow.json',
    ]);
    expect(read(folder, 'source/source.json')).not.toContain('MatchConditions');
    expect(JSON.parse(read(folder, 'source/area-template.json')).areas).toMatchObject([{ name: 'A' }]);
  });

  test('a change made on disk is never overwritten by a stale copy', async () => {
    const folder = handWritten();
    const { workflow, revision } = await loadWorkflow(folder);
    writeFileSync(join(folder, 'map/map.json'), '{"name":"theirs"}');
    await expect(saveWorkflow(folder, workflow, revision)).rejects.toThrow('changed on disk');
    expect(read(folder, 'map/map.json')).toBe('{"name":"theirs"}');
  });

  test('text that would not load never replaces a good file', async () => {
    const folder = handWritten();
    const before = snapshotFolder(folder);
    await expect(
      saveWorkflow(folder, (await loadWorkflow(folder)).workflow, undefined, { texts: { map: '{' } }),
    ).rejects.toThrow('not valid JSON');
    expect(snapshotFolder(folder)).toEqual(before);
  });

  test.each([
    [0, ['Tour', 'a']],
    [1, ['New', 'new']],
    [2, ['New', 'new']],
  ])('a disk that fills after %d writes leaves a whole workflow', async (writes, names) => {
    const folder = handWritten();
    const { workflow } = await loadWorkflow(folder);
    const write = vi.mocked(writeFileAtomic);
    for (let count = 0; count < writes; count++) write.mockImplementationOnce(write.getMockImplementation()!);
    write.mockRejectedValueOnce(Object.assign(new Error('full'), { code: 'ENOSPC' }));
    [workflow.identity.Name, workflow.map.name] = ['New', 'new'];
    await expect(saveWorkflow(folder, workflow)).rejects.toThrow('the disk is full');

    const after = await loadWorkflow(folder);
    expect([after.workflow.identity.Name, after.workflow.map.name]).toEqual(names);
    await saveWorkflow(folder, after.workflow, after.revision);
    expect(existsSync(join(folder, '.saving.json'))).toBe(false);
    expect((await loadWorkflow(folder)).workflow).toEqual(after.workflow);
  });

  test('any workflow saved over any other loads as it was saved', async () => {
    const word = fc.oneof(fc.constantFrom('a', 'b'), fc.string({ unit: 'grapheme' }));
    const condition = fc
      .tuple(word, fc.oneof(word, fc.integer(), fc.array(word), fc.constant(null)))
      .map(([type, value]) => when(type, value));
    const unknown = fc.dictionary(fc.constantFrom('shade', 'Shade', 'x y'), word, { noNullPrototype: true });
    const rules = fc.array(
      fc.tuple(word, fc.array(condition, { maxLength: 3 }), unknown).map((parts) => rule(...parts)),
      { maxLength: 4 },
    );
    const mappings = fc.array(
      fc.tuple(word, word).map((parts) => mapping(...parts)),
      { maxLength: 4 },
    );
    const workflows = fc.record({ mode: fc.constantFrom('updoc', 'studio'), rules, mappings }).map(workflowOf);
    const folder = handWritten();
    await fc.assert(
      fc.asyncProperty(workflows, async (workflow) => {
        await saveWorkflow(folder, workflow);
        expect(withoutLinks((await loadWorkflow(folder)).workflow)).toEqual(withoutLinks(workflow));
        expect(read(folder, 'source/source.json')).toContain('// Edited by hand');
      }),
      { seed: 4, numRuns: 60 },
    );
  });

  test.skipIf(!hasTestData).each(['tour-pdf/tailoredTourPdf', 'tour-web-page/groupTourWebPage'])(
    'UpDoc’s own %s is saved without changing a byte',
    async (name) => {
      const folder = tempFolder();
      for (const path of Object.keys(snapshotFolder(testData('conformance/real', name)))) {
        mkdirSync(dirname(join(folder, path)), { recursive: true });
        writeFileSync(join(folder, path), readFileSync(testData('conformance/real', name, path)));
      }
      const before = snapshotFolder(folder);
      await saveWorkflow(folder, (await loadWorkflow(folder)).workflow);
      expect(snapshotFolder(folder)).toEqual(before);
    },
  );
});

describe('managing', () => {
  const tour = (alias?: string) => newWorkflow({ name: 'Café Tour - PDF', sourceType: 'pdf', alias });
  const aliases = async (workspace: string) => (await listWorkflows(workspace)).map(({ alias }) => alias);

  test('a new workflow links each file to a schema that exists', async () => {
    const workspace = tempFolder();
    const folder = join(workspace, await createWorkflow(workspace, tour()));
    expect(folder).toMatch(/cafeTourPdf$/);
    for (const path of ['workflow.json', 'studio.json', 'source/source.json', 'map/map.json']) {
      expect(
        JSON.parse(read(folder, join(dirname(path), JSON.parse(read(folder, path)).$schema))).description,
      ).toContain(path.split('/').at(-1));
    }
  });

  test('F23: an alias is checked, and stays when the workflow is renamed', async () => {
    const workspace = tempFolder();
    for (const alias of ['../out', 'a/b', '', '.x', 'nul'])
      await expect(createWorkflow(workspace, tour(alias))).rejects.toThrow('cannot name');
    await expect(deleteWorkflow(workspace, '../x')).rejects.toThrow('not allowed');
    await createWorkflow(workspace, tour('mine'));
    await expect(createWorkflow(workspace, tour('MINE'))).rejects.toThrow('already has');
    await renameWorkflow(workspace, 'mine', 'Other');
    expect(await listWorkflows(workspace)).toMatchObject([{ alias: 'mine', name: 'Other' }]);
  });

  test('a duplicate has the samples, and a deleted workflow comes back whole', async () => {
    const workspace = tempFolder();
    cpSync(tempFolder({ 'samples/a.md': '# A' }), join(workspace, await createWorkflow(workspace, tour('a'))), {
      recursive: true,
    });
    const copy = await duplicateWorkflow(workspace, 'a', 'A');
    rmSync(join(workspace, 'a'), { recursive: true });
    const before = snapshotFolder(join(workspace, copy));
    expect([copy, before['samples/a.md']]).toEqual(['a2', '# A']);
    const { id } = await deleteWorkflow(workspace, copy);
    expect(await aliases(workspace)).toEqual([]);
    await restoreWorkflow(workspace, id);
    expect(snapshotFolder(join(workspace, copy))).toEqual(before);
  });
});
