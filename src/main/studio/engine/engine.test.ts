import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { studioFolder, testStudio } from '../../../../test/support/studio';
import { elementIdsOf, type Block } from '../../../shared/content';
import type { Workflow } from '../../../shared/workflow';

const RUNAWAY = {
  id: 'runaway',
  role: 'Greedy',
  part: 'content',
  conditions: [{ type: 'textMatchesPattern', value: '^(a+)+$' }],
};

async function openNotes() {
  const root = studioFolder({
    'workspace/notes/studio.json': { formatVersion: 1, mode: 'studio' },
    'workspace/notes/source/source.json': { sourceTypes: ['markdown'], areaRules: { content: { rules: [RUNAWAY] } } },
    'workspace/notes/samples/first.md': `# First\n\n${'a'.repeat(60)}!`,
  });
  const { call } = await testStudio(root, 'workspace');
  const { workflow, samples, revision } = await call('workspace.openWorkflow', { alias: 'notes' });
  const harmless = { ...workflow, source: { ...workflow.source, areaRules: {} } };
  return { root, call, workflow, harmless, revision, sourceId: samples[0]!.id };
}

test('a runaway pattern names its rule, and later calls are answered before it', async () => {
  const { call, workflow, harmless, revision, sourceId } = await openNotes();
  const saved = await call('workspace.save', { alias: 'notes', workflow: harmless, baseRevision: revision });
  // Once it is the document on screen, nothing comes between the call and the pattern.
  await call('authoring.evaluate', { workflow: harmless, sourceId, readingId: 'shown' });

  const answered: string[] = [];
  const stuck = call('authoring.evaluate', { workflow, sourceId, readingId: 'shown' });
  void stuck.then(() => answered.push('the pattern'));
  await call('workspace.view');
  await call('workspace.save', { alias: 'notes', workflow: harmless, baseRevision: saved.revision });
  await call('sources.evaluate', { workflow: harmless, sourceId });
  answered.push('the others');

  expect((await stuck).problems).toContainEqual(
    expect.objectContaining({ code: 'pattern-timeout', message: expect.stringContaining('“Greedy”') }),
  );
  expect(answered).toEqual(['the others', 'the pattern']);
});

test('teaching can be cancelled, and works again afterwards', async () => {
  const { call, harmless } = await openNotes();
  const subject = { alias: 'notes', workflow: harmless, sample: 'first.md' };
  const refused = expect(call('teach.draft', subject)).rejects.toMatchObject({ problem: { code: 'cancelled' } });
  await call('teach.cancel');
  await refused;
  expect(await call('teach.draft', subject)).toContainEqual(expect.objectContaining({ name: 'Title' }));
});

test('cancelling teaching leaves a save alone', async () => {
  const { root, call, harmless, revision } = await openNotes();
  const workflow = { ...harmless, identity: { ...harmless.identity, Name: 'Renamed' } };
  await Promise.all([
    call('workspace.save', { alias: 'notes', workflow, baseRevision: revision }),
    call('teach.cancel'),
  ]);
  expect(readFileSync(join(root, 'workspace/notes/workflow.json'), 'utf8')).toContain('Renamed');
});

test('an engine that dies fails its call with the reason', async () => {
  const root = studioFolder({ 'dying.mjs': `process.on('message', () => process.exit(7));` });
  const files = { examples: '', parserWorker: '', engineWorker: join(root, 'dying.mjs') };
  const { call } = await testStudio(root, 'workspace', { files });
  for (const sourceId of ['first', 'second'])
    await expect(call('authoring.safePage', { sourceId })).rejects.toThrow('stopped (exit 7)');
});

test('after an edit a window is sent only the parts that changed, and only the start of a long section', async () => {
  const { call, harmless } = await openNotes();
  const bytes = Buffer.from('# Title\n\nOne\n\nTwo\n\nThree\n\n![Map](https://example.org/map.png)');
  const { id: sourceId } = await call('sources.upload', { name: 'long.md', bytes });
  const changes = (workflow: Workflow, known = {}) =>
    call('authoring.changes', { requestJson: JSON.stringify({ workflow, sourceId }), known, mostBlocks: 1 });
  const contentOf = (areas: string) => JSON.parse(areas)[0].sections[0].content as Block[];

  const first = await changes(harmless);
  const { shapedJson, detection, preview } = await call('authoring.evaluate', { workflow: harmless, sourceId });
  const [one, ...rest] = contentOf(JSON.stringify(JSON.parse(shapedJson).areas));
  expect(contentOf(first.areas.json!)).toEqual([one, { ...rest[2], elementIds: elementIdsOf(rest), standsFor: 3 }]);
  expect([JSON.parse(first.detection.json!), JSON.parse(first.preview.json!)]).toEqual([detection, preview]);

  const rules = [{ ...RUNAWAY, conditions: [{ type: 'textContains', value: 'Two' }] }];
  const edited = { ...harmless, source: { ...harmless.source, areaRules: { content: { groups: [], rules } } } };
  const second = await changes(edited, Object.fromEntries(Object.entries(first).map(([name, { id }]) => [name, id])));
  expect(second.detection).toEqual({ id: first.detection.id });
  expect(contentOf(second.areas.json!)).toMatchObject([{ runs: [{ text: 'Two' }] }]);
});

test('a teaching that never ends holds up no other call, and is ended by cancelling', async () => {
  const script = `process.on('message', ({ id, input: { name } }) => {
    while (name.startsWith('teach.'));
    process.send({ id, reply: { ok: true, value: name } });
  });`;
  const root = studioFolder({ 'endless.mjs': script });
  const files = { examples: '', parserWorker: '', engineWorker: join(root, 'endless.mjs') };
  const { call } = await testStudio(root, 'workspace', { files });
  const { workflow } = await call('workspace.openWorkflow', { alias: 'notes' });
  const teaching = call('teach.learn', { alias: 'notes', workflow, lessons: [] });
  const refused = expect(teaching).rejects.toMatchObject({ problem: { code: 'cancelled' } });
  expect(await call('authoring.evaluate', { workflow, sourceId: '' })).toBe('authoring.evaluate');
  expect(await call('workspace.save', { alias: 'notes', workflow, baseRevision: null })).toBe('workspace.save');
  await call('teach.cancel');
  await refused;
});
