import { cpSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { workflowFiles } from '../../../test/support/studio';
import { tempFolder } from '../../../test/support/temp-folder';
import { WorkspaceWatcher } from './watch-workspace';

const OF_WORKFLOW = { touchesSamples: false, revision: expect.any(String) };

function watched() {
  const workspace = tempFolder(workflowFiles('notes'));
  const onChange = vi.fn();
  const watcher = new WorkspaceWatcher(onChange);
  onTestFinished(() => watcher.close());
  watcher.follow(workspace, 'notes');
  function write(path: string, text = '{ "mappings": [] }') {
    mkdirSync(dirname(join(workspace, path)), { recursive: true });
    writeFileSync(join(workspace, path), text);
  }
  async function told(change: () => void) {
    onChange.mockClear();
    change();
    await vi.waitFor(() => expect(onChange).toHaveBeenCalled(), 20_000);
    return onChange.mock.calls.map(([one]) => one);
  }
  return { workspace, write, told };
}

test.each([
  ['notes/map/map.json', OF_WORKFLOW],
  ['notes/samples/second.md', { touchesSamples: true }],
  ['other/workflow.json', { touchesSamples: false }],
])('a change to %s is told, even straight after the start', async (path, change) => {
  const { write, told } = watched();
  expect(await told(() => write(path))).toEqual([change]);
});

test('a sample that is written over is told', async () => {
  const { write, told } = watched();
  await told(() => write('notes/samples/second.md', '# Walk'));
  expect(await told(() => write('notes/samples/second.md', '# A ride'))).toEqual([{ touchesSamples: true }]);
});

test('a workflow whose folder was replaced is still watched', async () => {
  const { workspace, write, told } = watched();
  const [folder, copy] = [join(workspace, 'notes'), join(workspace, '.copy')];
  await told(() => {
    cpSync(folder, copy, { recursive: true });
    rmSync(folder, { recursive: true });
    renameSync(copy, folder);
  });
  expect(await told(() => write('notes/map/map.json'))).toEqual([OF_WORKFLOW]);
});

test('changes that never pause are told all the same', async () => {
  const { write, told } = watched();
  const writing = setInterval(() => write('notes/map/map.json'), 20);
  onTestFinished(() => clearInterval(writing));
  expect(await told(() => undefined)).toEqual([OF_WORKFLOW]);
});
