import { readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { studioFolder, testStudio, workflowFiles } from '../../../test/support/studio';

const textOf = (bytes: Uint8Array) => new TextDecoder().decode(bytes);

describe('the workspace', () => {
  test('is at first a copy of the examples, which keeps its edits', async () => {
    const root = studioFolder();
    const view = await (await testStudio(root)).call('workspace.view');
    expect(view).toMatchObject({ folder: join(root, 'data/examples'), workflows: [{ name: 'Notes' }] });

    writeFileSync(join(view.folder, 'example/workflow.json'), '{ "Name": "Mine" }');
    rmSync(join(root, 'data/settings.json'));
    expect(await (await testStudio(root)).call('workspace.view')).toMatchObject({ workflows: [{ name: 'Mine' }] });
    expect(readFileSync(join(root, 'shipped/example/workflow.json'), 'utf8')).toContain('Notes');
  });

  test('is next time the last one that still exists', async () => {
    const root = studioFolder();
    await testStudio(root, 'workspace');
    await testStudio(root, 'private');
    rmSync(join(root, 'private'), { recursive: true });
    expect((await (await testStudio(root)).call('workspace.view')).folder).toBe(join(root, 'workspace'));
  });

  test('is found from a site’s folder or from one workflow’s', async () => {
    const root = studioFolder(workflowFiles('site/updoc/workflows/tours'));
    const folder = join(root, 'site/updoc/workflows');
    expect(await (await testStudio(root, 'site')).call('workspace.view')).toMatchObject({ folder });
    const named = await testStudio(root, 'site/updoc/workflows/tours');
    expect(await named.call('workspace.view')).toMatchObject({ folder, namedAlias: 'tours' });
  });
});

describe('a window', () => {
  test('reads a sample by its id, and nothing by its path', async () => {
    const root = studioFolder();
    const { call } = await testStudio(root, 'workspace');
    const [sample] = (await call('workspace.openWorkflow', { alias: 'notes' })).samples;
    expect(textOf(await call('sources.read', { sourceId: sample!.id }))).toBe('# First');
    await expect(call('sources.read', { sourceId: join(root, 'private/diary/samples/first.md') })).rejects.toThrow(
      'not given',
    );
  });

  test('reads a file elsewhere once the user has handed it over', async () => {
    const root = studioFolder();
    const { call, studio } = await testStudio(root, 'workspace');
    const { id } = studio.handOver(join(root, 'private/diary/samples/first.md'));
    expect(textOf(await call('sources.read', { sourceId: id }))).toBe('# First');
  });

  test('opens no workflow outside the workspace', async () => {
    const root = studioFolder();
    symlinkSync(join(root, 'private/diary'), join(root, 'workspace/linked'), 'junction');
    const { call } = await testStudio(root, 'workspace');
    for (const alias of ['../private/diary', '..', join(root, 'private/diary')]) {
      await expect(call('workspace.openWorkflow', { alias })).rejects.toThrow('not allowed as a name');
    }
    await expect(call('workspace.openWorkflow', { alias: 'linked' })).rejects.toThrow('leads outside the workspace');
  });

  test('reads no sample through a link that leaves the workspace', async () => {
    const root = studioFolder();
    rmSync(join(root, 'workspace/notes/samples'), { recursive: true });
    symlinkSync(join(root, 'private/diary/samples'), join(root, 'workspace/notes/samples'), 'junction');
    const { call } = await testStudio(root, 'workspace');
    const [sample] = (await call('workspace.openWorkflow', { alias: 'notes' })).samples;
    await expect(call('sources.read', { sourceId: sample!.id })).rejects.toThrow('leads outside the workspace');
  });
});

describe('the environment’s secret', () => {
  const site = { baseUrl: 'https://site.invalid', clientId: 'studio' };
  const environment = { UMBRACO_BASE_URL: site.baseUrl, UMBRACO_CLIENT_ID: 'studio', UMBRACO_CLIENT_SECRET: 'hush' };

  test('is not shown to the window', async () => {
    const { call } = await testStudio(studioFolder(), 'workspace', { environment });
    expect(await call('sites.known')).toEqual({ canKeepSecrets: false, sites: [{ ...site, secret: 'environment' }] });
  });

  test('goes only to the environment’s site', async () => {
    const fetch = vi.fn<typeof globalThis.fetch>().mockRejectedValue(new Error('offline'));
    const { call } = await testStudio(studioFolder(), 'workspace', { environment, fetch });
    const elsewhere = { ...site, baseUrl: 'https://other.invalid', clientSecret: '' };
    await expect(call('sites.connect', elsewhere)).rejects.toThrow('Enter the client secret');
    expect(fetch).not.toHaveBeenCalled();

    await expect(
      call('sites.connect', { ...site, baseUrl: 'site.invalid/umbraco/', clientSecret: '' }),
    ).rejects.toThrow('offline');
    expect(String(fetch.mock.calls[0]![1]!.body)).toContain('hush');
  });
});

describe('settings', () => {
  const settingsIn = (root: string) => JSON.parse(readFileSync(join(root, 'data/settings.json'), 'utf8'));

  test('may be edited by hand, and keep keys that this release does not know', async () => {
    const root = studioFolder({ 'data/settings.json': '\uFEFF{ "formatVersion": 1, /* Mine */ "theme": "dark", }' });
    await testStudio(root, 'workspace');
    expect(settingsIn(root)).toEqual({
      formatVersion: 1,
      theme: 'dark',
      recentWorkspaces: [join(root, 'workspace')],
      sites: [],
    });
  });

  test('from a later format are left as they are', async () => {
    const later = { formatVersion: 2, sites: { staging: {} } };
    const root = studioFolder({ 'data/settings.json': later });
    await testStudio(root, 'workspace');
    expect(settingsIn(root)).toEqual(later);
  });

  test('that are broken are set aside, and the studio opens', async () => {
    const warn = vi.spyOn(console, 'error').mockImplementation(() => {});
    const root = studioFolder({ 'data/settings.json': '{ "sites": [' });
    await testStudio(root, 'workspace');
    const aside = readdirSync(join(root, 'data')).find((name) => name.endsWith('.broken'))!;
    expect(readFileSync(join(root, 'data', aside), 'utf8')).toBe('{ "sites": [');
    expect(warn).toHaveBeenCalledWith(expect.stringContaining(aside));
    warn.mockRestore();
  });
});

test('a studio that is closed first finishes the workflow that it is creating', async () => {
  const root = studioFolder();
  const { call, studio } = await testStudio(root, 'workspace');
  const { workflow, samples } = await call('workspace.openWorkflow', { alias: 'notes' });
  const identity = { ...workflow.identity, Alias: 'copy' };
  const creating = call('workflows.create', { workflow: { ...workflow, identity }, sourceIds: [samples[0]!.id] });
  await studio.close();
  expect(readdirSync(join(root, 'workspace', await creating, 'samples'))).toEqual(['first.md']);
});
