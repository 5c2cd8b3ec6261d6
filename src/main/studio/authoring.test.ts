import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { loopbackServer } from '../../../test/support/loopback-server';
import { snapshotFolder } from '../../../test/support/snapshot-folder';
import { studioFolder, testStudio } from '../../../test/support/studio';
import { openSource } from '../extract/open-source';

test('F20 opening and saving a workflow ask no site, and leave destination.json as it was', async () => {
  const root = studioFolder();
  const folder = join(root, 'workspace/tour');
  cpSync('workflows/walkingTourWeb', folder, { recursive: true });
  const before = snapshotFolder(join(folder, 'destination'));
  const fetch = vi.fn();
  const { call } = await testStudio(root, 'workspace', { fetch });
  const { workflow, revision } = await call('workspace.openWorkflow', { alias: 'tour' });
  workflow.identity.Name = 'Renamed';
  await call('workspace.save', { alias: 'tour', workflow, baseRevision: revision });
  expect(readFileSync(join(folder, 'workflow.json'), 'utf8')).toContain('Renamed');
  expect(snapshotFolder(join(folder, 'destination'))).toEqual(before);
  expect(fetch).not.toHaveBeenCalled();
});

test('a fetched sample keeps its address and stylesheets, and is not copied twice', async () => {
  const { origin, stop } = await loopbackServer({
    '/tours/coast.php': '<!doctype html><link rel="stylesheet" href="/a.css"><h1>Coast</h1>',
    '/a.css': 'h1 { color: red }',
  });
  const root = studioFolder({ 'workspace/notes/source/source.json': { sourceTypes: ['web'] } });
  const { call } = await testStudio(root, 'workspace', { fetch });
  const { id } = await call('authoring.fetch', { url: `${origin}/tours/coast.php` });
  await stop();
  expect((await call('samples.add', { alias: 'notes', sourceIds: [id, id] })).map(({ name }) => name)).toEqual([
    'coast.html',
    'coast.html',
  ]);
  expect(await openSource(join(root, 'workspace/notes/samples/coast.html'))).toMatchObject({
    url: `${origin}/tours/coast.php`,
    stylesheets: { [`${origin}/a.css`]: { text: 'h1 { color: red }' } },
  });
});

test('a sample never replaces another, a wrong type is refused, and a removed one goes to the trash', async () => {
  const root = studioFolder();
  const { call } = await testStudio(root, 'workspace');
  const add = async (name: string, text: string) =>
    call('samples.add', {
      alias: 'notes',
      sourceIds: [(await call('sources.upload', { name, bytes: Buffer.from(text) })).id],
    });
  expect(await add('first.md', '# Other')).toMatchObject([{ name: 'first-2.md' }]);
  await expect(add('a.pdf', '%PDF-1.4\n')).rejects.toThrow('it is a PDF, not Markdown');
  await call('samples.remove', { alias: 'notes', name: 'first.md' });
  expect(readdirSync(join(root, 'workspace/notes/samples'))).toEqual(['first-2.md']);
  expect(readdirSync(join(root, 'workspace/.trash/samples'))).toEqual([expect.stringMatching(/-first\.md$/)]);
});

test('a path is not taken for an address, and with native dialogs only a recent folder opens by name', async () => {
  const root = studioFolder();
  const dialogs = { chooseFolder: async () => null, chooseFiles: async () => [] };
  const { call } = await testStudio(root, 'workspace', { dialogs });
  await expect(call('authoring.fetch', { url: join(root, 'private/diary/samples/first.md') })).rejects.toThrow(
    'is not an address',
  );
  await expect(call('workspace.open', { folder: join(root, 'private') })).rejects.toThrow('Open workspace');
});

test('a file that will not load is repaired only by one that does', async () => {
  const root = studioFolder({ 'workspace/notes/map/map.json': '{ "mappings": [' });
  const { call } = await testStudio(root, 'workspace');
  await expect(call('files.repair', { alias: 'notes', name: 'map', text: '{ "mappings": 3 }' })).rejects.toThrow(
    'mappings',
  );
  await call('files.repair', { alias: 'notes', name: 'map', text: '{}' });
  expect((await call('workspace.openWorkflow', { alias: 'notes' })).workflow.map.mappings).toEqual([]);
});

test('a change to the open workflow’s samples is announced', async () => {
  const root = studioFolder();
  const { call, studio } = await testStudio(root, 'workspace');
  const heard = vi.fn();
  studio.subscribe(heard);
  await call('workspace.openWorkflow', { alias: 'notes' });
  mkdirSync(join(root, 'workspace/another'));
  await vi.waitFor(
    () => {
      writeFileSync(join(root, 'workspace/notes/samples/first.md'), `# ${heard.mock.calls.length}`);
      expect(heard).toHaveBeenCalledWith({ name: 'workspace.changed', detail: { touchesSamples: true } });
    },
    { timeout: 20_000, interval: 500 },
  );
});

test('a change to the open workflow’s own files is announced with the revision that they then have', async () => {
  const root = studioFolder();
  const { call, studio } = await testStudio(root, 'workspace');
  const heard = vi.fn();
  studio.subscribe(heard);
  await call('workspace.openWorkflow', { alias: 'notes' });
  await vi.waitFor(
    () => {
      if (heard.mock.calls.length === 0)
        writeFileSync(join(root, 'workspace/notes/workflow.json'), '{ "Name": "New" }');
      expect(heard).toHaveBeenCalled();
    },
    { timeout: 20_000, interval: 500 },
  );
  const { revision } = await call('workspace.openWorkflow', { alias: 'notes' });
  expect(heard).toHaveBeenCalledWith({ name: 'workspace.changed', detail: { touchesSamples: false, revision } });
});
