import { expect, test } from 'vitest';
import { heading, mapping, rule, run, when, workflowOf } from '../../../test/support/workflows';

function taken(conditions: object[], elements: Parameters<typeof run>[1], rest = {}, type = 'textArea') {
  const workflow = workflowOf({
    mode: 'studio',
    rules: [rule('A', conditions, rest)],
    fields: { a: type },
    mappings: [mapping('a.content', 'a')],
  });
  return run(workflow, elements).values.a;
}

const REPORT = [
  heading('Title', 1),
  'Lead',
  heading('Hotels'),
  'Inn',
  heading('Rooms', 3),
  'Twin',
  heading('Travel'),
  'Train',
];
const hotels = [when('textEquals', 'Hotels')];
const prose = when('kindEquals', 'paragraph');

test.each([
  ['afterElement', 'Inn\n\nTwin\n\nTrain'],
  ['rightAfterElement', 'Inn'],
  ['beforeElement', 'Lead'],
  ['underHeading', 'Inn\n\nTwin'],
])('%s selects by another element', (type, text) => {
  expect(taken([prose, when(type, hotels)], REPORT)).toBe(text);
});

test('without its element, nothing is after it and everything is before it', () => {
  const missing = [when('textEquals', 'Nowhere')];
  expect([taken([when('afterElement', missing)], ['a']), taken([when('beforeElement', missing)], ['a'])]).toEqual([
    undefined,
    'a',
  ]);
});

test('heading level, italic, style name and page select elements', () => {
  expect(taken([when('headingLevelEquals', 2)], REPORT)).toBe('Hotels\n\nTravel');
  expect(taken([when('isItalicEquals', true)], ['a', { text: 'b', isItalic: true }])).toBe('b');
  expect(taken([when('styleNameEquals', ['quote', 'note'])], ['a', { text: 'b', styleName: 'Note' }])).toBe('b');
  expect([taken([when('pageEquals', 1)], ['a']), taken([when('pageEquals', 2)], ['a'])]).toEqual(['a', undefined]);
});

test('a rule can take its first, last or largest match', () => {
  const elements = ['a', { text: 'b', fontSize: 11 }, 'c'];
  expect(['first', 'last', 'largest'].map((take) => taken([prose], elements, { take }))).toEqual(['a', 'c', 'b']);
  const picture = (ref: string, width: number) => ({
    body: { kind: 'image' as const, picture: { ref, alt: '', width, height: 10 } },
  });
  const largest = taken(
    [when('kindEquals', 'image')],
    [picture('logo', 10), picture('hero', 900)],
    { take: 'largest' },
    'mediaPicker',
  );
  expect(largest).toMatchObject({ media: 'picture', picture: { ref: 'hero' } });
});

test('a label finds its value in a table, on its own line, or by position', () => {
  const rows = [
    ['Weight:', '2 kg'],
    ['Colour', 'Red'],
  ].map((row) => row.map((text) => ({ runs: [{ text }] })));
  const table = { text: 'table', body: { kind: 'table' as const, rows } };
  expect(taken([when('besideLabel', 'weight')], [table])).toBe('2 kg');
  expect(taken([when('underLabel', 'Weight')], [table])).toBe('Colour');
  expect(taken([when('besideLabel', 'Weight')], ['Colour: Red\nWeight: 2 kg\nSize: L'])).toBe('2 kg');

  const at = (text: string, left: number, top: number) => ({ text, boundingBox: { left, top, width: 40, height: 10 } });
  const form = [at('Weight', 0, 100), at('below', 0, 80), at('far', 200, 100), at('beside', 60, 101)];
  expect([taken([when('besideLabel', 'Weight')], form), taken([when('underLabel', 'Weight')], form)]).toEqual([
    'beside',
    'below',
  ]);
});

test('cuts and replacements by pattern keep the styles of what is left', () => {
  const runs = [{ text: 'Ref 7: ' }, { text: 'boots', bold: true }, { text: ' and  hats' }];
  const element = { text: 'Ref 7: boots and  hats', body: { kind: 'paragraph' as const, runs } };
  const textReplacements = [{ findType: 'textMatchesPattern', find: 'and\\s+(\\w+)', replace: '& $1' }];
  const html = taken(
    [prose, when('segment'), when('patternCapture', ': (.*)')],
    [element],
    { textReplacements },
    'richText',
  );
  expect(html).toBe('<p><strong>boots</strong> &amp; hats</p>');
});

test('a cut at a number keeps its decimals', () => {
  expect(taken([prose, when('segment'), when('textFollows', '£'), when('number')], ['From £1,199.50, each'])).toBe(
    '1,199.50',
  );
});

test('a table gives one section a row, whose cells and pieces mappings can pick', () => {
  const rows = [
    ['Day', 'Walk'],
    ['1', 'Cliffs (9 miles)'],
    ['2', 'Moor (12 miles)'],
  ];
  const body = {
    kind: 'table' as const,
    rows: rows.map((row, at) => row.map((text) => ({ runs: [{ text }], header: at === 0 }))),
  };
  const groups = [
    { name: 'Days', rules: [rule('Row', [when('kindEquals', 'table')], { part: 'title', split: 'rows' })] },
  ];
  const transforms = [
    { type: 'column', params: { column: 2 } },
    { type: 'capture', params: { pattern: '\\((\\d+)' } },
  ];
  const destination = {
    blockLists: [{ alias: 'days', blocks: [{ key: 'day', properties: [{ alias: 'miles', type: 'number' }] }] }],
  };
  const mappings = [mapping('group:days.title', { target: 'miles', blockKey: 'day', repeat: true, transforms })];
  const { fields } = run(workflowOf({ mode: 'studio', groups, destination, mappings }), [{ text: 'table', body }]);
  expect(fields.map(({ value }) => value)).toEqual([9, 12]);
});

test('a text can be split into its lines before it is cut', () => {
  expect(taken([prose, when('segment'), when('textFollows', ':')], ['a: 1\n\nb: 2'], { split: 'lines' })).toBe(
    '1\n\n2',
  );
});

test('a rule can select and cut out a date', () => {
  const conditions = [when('textHoldsDate'), when('segment'), when('date')];
  expect(taken(conditions, ['4 days', 'From £9, on 14th May 2027 at noon', 'Am 9. März 2030.'])).toBe(
    '14th May 2027\n\n9. März 2030',
  );
});

test('headings are counted by level, from either end', () => {
  const nth = (number: number) => taken([when('headingLevelEquals', 2), when('headingNumberEquals', number)], REPORT);
  expect([1, 2, 3, -1].map(nth)).toEqual(['Hotels', 'Travel', undefined, 'Travel']);
});
