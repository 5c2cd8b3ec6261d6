import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { EXAMPLE, expect, test } from './support/fixtures';

function writeNotes(workspace: string, sample: string, rules: object[]) {
  rmSync(join(workspace, EXAMPLE), { recursive: true });
  const files = {
    'workflow.json': { Name: 'Notes' },
    'studio.json': { formatVersion: 1, mode: 'studio' },
    'source/source.json': { sourceTypes: ['markdown'], areaRules: { content: { rules } } },
    'destination/destination.json': {
      documentTypeAlias: 'note',
      fields: [{ alias: 'body', label: 'Body', type: 'richText' }],
    },
    'map/map.json': { mappings: [{ source: 'body.content', destinations: [{ target: 'body' }] }] },
    'samples/notes.md': sample,
  };
  for (const [name, content] of Object.entries(files)) {
    const path = join(workspace, 'notes', name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, typeof content === 'string' ? content : JSON.stringify(content));
  }
}

const bodyRule = (type: string, value: string) => ({
  id: 'body',
  role: 'Body',
  part: 'content',
  conditions: [{ type, value }],
});

test('a long section shows its start, selects all its elements, and gives more on demand', async ({
  openStudio,
  studio,
  workspace,
}) => {
  const lines = Array.from({ length: 60 }, (_, at) => `Line ${at + 1}.`);
  writeNotes(workspace, lines.join('\n\n'), [bodyRule('textContains', 'Line')]);
  await openStudio();
  const card = studio.section('Body');
  await expect(card.locator('p')).toHaveText(lines.slice(0, 10));
  await card.getByText('Line 1.').click();
  await expect(studio.element('Line 12.')).toHaveAttribute('aria-selected', 'true');
  await studio.button('Show more (50 left)').click();
  await expect(card.locator('p')).toHaveText(lines.slice(0, 50));
  await studio.button('Show more (10 left)').click();
  await expect(card.locator('p')).toHaveText(lines);
});

test('a long preview shows the edits that were made while it was out of sight', async ({
  openStudio,
  studio,
  workspace,
}) => {
  const lines = Array.from({ length: 40 }, () => `Line ${'and more '.repeat(120)}`);
  writeNotes(workspace, lines.join('\n\n'), [bodyRule('textContains', 'Line')]);
  await openStudio();
  await studio.section('Body').click({ position: { x: 20, y: 12 } });
  await studio.button('Add replacement').click();
  await studio.input('Text to find 1').fill('Line');
  await studio.input('Replacing text 1').fill('Stanza');
  await expect(studio.section('Body')).toContainText('Stanza and more');
  await studio.show('Map');
  await expect(studio.value('Body')).toContainText('Stanza and more');
});

test('a runaway pattern names its rule, and can be put right in its form', async ({
  openStudio,
  studio,
  page,
  workspace,
}) => {
  writeNotes(workspace, `${'a'.repeat(60)}!`, [bodyRule('textMatchesPattern', '^(a+)+$')]);
  await openStudio();
  await studio.row('Rules', 'Body').click();
  await expect(page.getByText('The rule “Body” was skipped: it ran past the limit of 2 seconds')).toBeVisible();
  await studio.input('Condition 1 value').fill('^a+!$');
  await expect(studio.section('Body')).toContainText('aaa!');
  await studio.expectSaved();
});

test('a change of mode that keeps the words shows the formatting as it would look', async ({
  openStudio,
  studio,
  page,
  workspace,
}) => {
  writeNotes(workspace, 'Line one.\n\nLine two.', [bodyRule('textContains', 'Line')]);
  await openStudio();
  await studio.section('Body').waitFor();
  await studio.runCommand('Workflow settings');
  await studio.button('Switch to UpDoc mode…').click();
  const row = page.getByRole('dialog').getByRole('row', { name: /Body formatting only/ });
  await expect(row.locator('p')).toHaveText(['Line one.', 'Line two.', 'Line one. Line two.']);
});
