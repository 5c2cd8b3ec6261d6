import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { snapshotFolder } from '../../../test/support/snapshot-folder';
import { tempFolder } from '../../../test/support/temp-folder';
import { mapping, rule, run, when, workflowOf, type Sketch } from '../../../test/support/workflows';
import { AUTHORED_FILES, SCHEMA_FILE_NAMES, schemaText } from '../../shared/files/schemas';
import { findWorkspace, listWorkflows } from './list-workflows';
import { loadWorkflow } from './load-workflow';
import { importBundle } from './manage-workflows';
import { validateWorkflow } from './validate';

const destination = {
  documentTypeAlias: 'page',
  blueprintName: 'Tour',
  fields: [{ alias: 'title', label: 'Café – “title”' }],
};
const files = (prefix = '') => ({
  [`${prefix}source/source.json`]: {},
  [`${prefix}destination/destination.json`]: destination,
  [`${prefix}map/map.json`]: {},
});

describe('loading', () => {
  test.each(['utf-8', 'utf-16le', 'utf-16be', 'windows-1252'])(
    'reads %s with CRLF, and changes no byte',
    async (encoding) => {
      const bytes = iconv.encode(JSON.stringify(destination, null, 2).replaceAll('\n', '\r\n'), encoding, {
        addBOM: true,
      });
      const folder = tempFolder({
        'é x/source.json': {},
        'é x/Map/MAP.JSON': {},
        'é x/destination/destination.json': bytes,
      });
      const before = snapshotFolder(folder);
      const { workflow } = await loadWorkflow(join(folder, 'é x'));
      expect(workflow.destination.fields[0]).toMatchObject({ label: 'Café – “title”', type: 'text' });
      expect(workflow.identity).toMatchObject({ Name: 'Tour - PDF', Alias: 'é x', SourceType: 'pdf' });
      expect(snapshotFolder(folder)).toEqual(before);
    },
  );

  test.each([
    [
      'map/map.json',
      '{\n "mappings": [] "name": 1 }',
      'map/map.json is not valid JSON: a comma is missing at line 2, column 17.',
    ],
    ['map/map.json', ' ', 'map/map.json is empty.'],
    ['map/map.json', '[]', 'map/map.json must hold one object'],
    ['map/map.json', '['.repeat(50_000), 'nested deeper than the limit'],
    [
      'source/area-template.json',
      '{"Areas": [\n{"Page": "1"}]}',
      'In source/area-template.json, line 2, areas[0].page must be a whole number.',
    ],
    ['source/source.json', '{"sourceTypes": []}', 'sourceTypes must not be empty'],
    ['studio.json', '{"mode": "other"}', 'mode must be studio or updoc'],
    ['studio.json', '{"formatVersion": 99}', 'needs a newer UpDoc Studio'],
  ])('refuses a broken %s by name and place', async (path, text, message) => {
    await expect(loadWorkflow(tempFolder({ ...files(), [path]: text }))).rejects.toThrow(message);
  });

  test('reads a zone template as areas, and a version 1.0 transform as absent', async () => {
    const older = {
      'zone-template.json': { zones: [{ name: 'Head', page: 1 }] },
      'transform.json': { Version: '1.0', Sections: [] },
    };
    const { workflow } = await loadWorkflow(tempFolder({ ...files(), ...older }));
    expect(workflow).toMatchObject({ areaTemplate: { areas: [{ name: 'Head' }] }, transform: null });
  });

  test.each(['tour-', ''])(
    'the first layout, with the prefix “%s”, opens by type and imports as one workflow each',
    async (prefix) => {
      const bundle = {
        'source-pdf.json': { pages: [2] },
        'source-markdown.json': {},
        'destination-blueprint.json': destination,
        'map.json': { name: 'Shared' },
      };
      const workspace = tempFolder(
        Object.fromEntries(Object.entries(bundle).map(([name, file]) => [`tour/${prefix}${name}`, file])),
      );
      const before = snapshotFolder(join(workspace, 'tour'));
      expect((await loadWorkflow(join(workspace, 'tour'), 'markdown')).workflow.identity.SourceType).toBe('markdown');
      expect(await importBundle(workspace, 'tour')).toEqual(['tourPdf', 'tourMarkdown']);
      expect((await loadWorkflow(join(workspace, 'tourPdf'))).workflow).toMatchObject({
        source: { pages: [2] },
        map: { name: 'Shared' },
        studio: null,
      });
      expect(snapshotFolder(join(workspace, 'tour'))).toEqual(before);
    },
  );

  test('a broken workflow is listed with its reason and hides no other', async () => {
    const root = 'updoc/workflows/';
    const site = tempFolder({
      ...files(`${root}a/`),
      [`${root}a/map/map.json`]: '{',
      ...files(`${root}b/`),
      [`${root}c/workflow.json`]: {},
      [`${root}notes/x.txt`]: '',
      [`${root}x.txt`]: '',
    });
    expect(await listWorkflows(await findWorkspace(site))).toMatchObject([
      { alias: 'a', isComplete: false, problems: [{ code: 'json-invalid', place: { file: 'map/map.json', line: 1 } }] },
      { alias: 'b', isComplete: true, problems: [] },
      { alias: 'c', isComplete: false, problems: [{ code: 'file-missing' }] },
    ]);
  });
});

describe('validation', () => {
  test('F21: an unknown target is an error that names the mapping, its file and its line', async () => {
    const map = { mappings: [mapping('a.content', 'TITLE'), mapping('b.content', 'titel')] };
    const { problems } = await loadWorkflow(
      tempFolder({ 'source.json': {}, 'destination.json': destination, 'map.json': map }),
    );
    expect(problems).toMatchObject([
      {
        severity: 'error',
        message: expect.stringContaining('“b.content” to “titel”'),
        place: { file: 'map.json', line: 14 },
      },
    ]);
  });

  const to = (rest: object) => [mapping('a.content', { target: 'a', ...rest })];
  test.each<[Sketch, string[]]>([
    [{ rules: [rule('A', [when('textMatchesPattern', '(')])] }, ['error pattern-invalid']],
    [{ rules: [rule('A', [when('TextContains', 'a')])] }, ['warning condition-unknown']],
    [{ rules: [rule('A', [when('fontSizeRange', '{"min":1,"max":2}')])] }, ['warning range-invalid']],
    [{ rules: [rule('A', [when('pageEquals', 1)])] }, ['warning needs-studio-mode']],
    [{ rules: [rule('A', [when('pageEquals', 1)])], mode: 'studio' }, []],
    [{ rules: [rule('A', [])] }, ['warning rule-empty']],
    [{ mappings: to({ blockKey: 'gone' }) }, ['warning block-orphaned']],
    [{ mappings: [mapping('x', 'gone', { enabled: false })] }, []],
    [{ mappings: to({ transforms: [{ type: 'trim' }] }) }, ['warning updoc-ignores']],
    [
      { mappings: to({ transforms: [{ type: 'truncate' }, { type: 'shout' }] }), mode: 'studio' },
      ['error transform-incomplete', 'error transform-unknown'],
    ],
    [{ locale: 'not a locale', mode: 'studio' }, ['error locale-unknown']],
  ])('%j gives %j', (sketch, expected) => {
    expect(
      validateWorkflow(workflowOf({ fields: { a: 'text' }, ...sketch })).map(
        ({ severity, code }) => `${severity} ${code}`,
      ),
    ).toEqual(expected);
  });

  test('a source that the stored sample lacks is an orphan', () => {
    const workflow = workflowOf({
      fields: { a: 'text' },
      mappings: [mapping('preamble-main-p1.content', 'a'), mapping('gone.content', 'a')],
    });
    workflow.transform = run(workflow, ['Lead']).transform;
    expect(validateWorkflow(workflow)).toMatchObject([
      { code: 'source-orphaned', place: { path: 'mappings[1].source' } },
    ]);
  });
});

test.each(AUTHORED_FILES)('the %s schema is valid, and schemas/ is as `npm run schemas` writes it', (name) => {
  expect(readFileSync(join('schemas', SCHEMA_FILE_NAMES[name]), 'utf8')).toBe(schemaText(name));
  expect(new Ajv().validateSchema(JSON.parse(schemaText(name)))).toBe(true);
});

describe('a file that is not as JSON should be', () => {
  const withMap = (map: string | Uint8Array) =>
    loadWorkflow(tempFolder({ 'source.json': {}, 'destination.json': { documentTypeAlias: 'a' }, 'map.json': map }));

  test('in a code page, gets a warning', async () => {
    const { problems } = await withMap(iconv.encode('{\n"name": "Побережье"}', 'windows-1251'));
    expect(problems).toMatchObject([{ code: 'encoding-doubtful', place: { file: 'map.json', line: 2 } }]);
  });

  test.each([
    ['```json\n{}\n```', 'code fence'],
    ['{"a": NaN}', 'NaN is not a number'],
    [iconv.encode('{"name": "表示"}', 'shift_jis'), 'saved as UTF-8'],
  ])('%#: is refused with its cause', async (map, cause) => await expect(withMap(map)).rejects.toThrow(cause));
});
