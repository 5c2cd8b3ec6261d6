import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { workflowFiles } from '../../../test/support/studio';
import { tempFolder } from '../../../test/support/temp-folder';
import { WorkspaceWatcher } from './watch-workspace';

test.each([
  ['notes/map/map.json', { touchesSamples: false, revision: expect.any(String) }],
  ['notes/samples/second.md', { touchesSamples: true }],
  ['other/workflow.json', { touchesSamples: false }],
])('a change to %s is told even before the folders have been listed', async (path, change) => {
  const workspace = tempFolder(workflowFiles('notes'));
  const onChange = vi.fn();
  const watcher = new WorkspaceWatcher(onChange);
  onTestFinished(() => watcher.close());

  void watcher.follow(workspace, 'notes');
  mkdirSync(join(workspace, path, '..'), { recursive: true });
  writeFileSync(join(workspace, path), '{ "mappings": [] }');

  await vi.waitFor(() => expect(onChange).toHaveBeenCalledWith(change), 20_000);
});
