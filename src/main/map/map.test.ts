import { describe, expect, test } from 'vitest';
import { heading, mapping, rule, run, when, workflowOf } from '../../../test/support/workflows';
import { adoptSample } from '../studio/adopt-sample';

const titled = [
  rule('Title', [when('fontSizeAbove', 12)], { part: 'title' }),
  rule('Text', [when('fontSizeBelow', 12)]),
];
const details = { id: 'details', name: 'Details', rules: titled };
const sectionsCalled = (...titles: string[]) => titles.flatMap((title) => [heading(title), `About ${title}`]);

describe('sources', () => {
  test.each([[['Meals', 'Rooms']], [['Rooms']]])(
    'F1: a missing section does not take the text of %s in its group',
    (titles) => {
      const workflow = workflowOf({
        groups: [details],
        fields: { a: 'text' },
        mappings: [mapping('extras.content', 'a', { sourceKey: 'details' })],
      });
      for (const transform of [null, run(workflow, sectionsCalled('Meals', 'Extras')).transform]) {
        expect(run({ ...workflow, transform }, sectionsCalled(...titles))).toMatchObject({
          fields: [],
          codes: ['source-missing'],
        });
      }
    },
  );

  test('F2: a key finds its untitled group after the ids shift, and never takes a neighbour’s text', () => {
    const groups = ['a', 'b'].map((id) => ({ id, name: id, rules: [rule(id, [when('textBeginsWith', id)])] }));
    const mappings = [
      mapping('preamble-main-p1.content', 'a', { sourceKey: 'a' }),
      mapping('preamble-main-p1-2.content', 'b', { sourceKey: 'b' }),
    ];
    const workflow = workflowOf({ groups, fields: { a: 'text', b: 'text' }, mappings });
    workflow.transform = run(workflow, ['apples', 'bread']).transform;
    expect(run(workflow, ['bread']).values).toEqual({ b: 'bread' });
  });

  test('when a key and an id disagree, the key wins with a warning', () => {
    const rules = [rule('Price', [when('textContains', '$')]), rule('Cost', [when('textContains', '£')])];
    const workflow = workflowOf({
      rules,
      fields: { a: 'text' },
      mappings: [mapping('price.content', 'a', { sourceKey: 'id-Cost' })],
    });
    expect(run(workflow, ['$1', '£2'])).toMatchObject({ values: { a: '£2' }, codes: ['source-ambiguous'] });
  });

  test('storing a new transform fills in keys, follows renames, and keeps exclusions', () => {
    const workflow = workflowOf({
      rules: [rule('Price', [when('textContains', '£')]), rule('Ref', [when('textContains', '#')])],
      mappings: [mapping('price.heading', 'a')],
    });
    workflow.transform = run(workflow, ['£9', '#1']).transform;
    workflow.transform.Areas[0]!.Sections[1]!.Included = false;
    workflow.source.areaRules!.main!.rules[0]!.role = 'Lowest price';
    const adopted = adoptSample(workflow, run(workflow, ['£9']));
    expect(adopted.map.mappings).toMatchObject([{ source: 'lowest-price.heading', sourceKey: 'id-Price' }]);
    expect(run(adopted, ['£9', '#2']).sections.map(({ Included }) => Included)).toEqual([true, false]);
  });

  test('a fallback fills only a field that is still empty, and says so', () => {
    const mappings = [mapping('one.content', 'a'), mapping('two.content', 'a', { fallback: true })];
    const workflow = workflowOf({ mode: 'studio', fields: { a: 'text' }, mappings });
    const outcomes = [['One', 'Two'], ['Two'], ['Three']].map((titles) => run(workflow, sectionsCalled(...titles)));
    expect(outcomes.map(({ values, codes }) => [values.a, codes])).toEqual([
      ['About One', []],
      ['About Two', ['fallback-used']],
      [undefined, ['source-missing']],
    ]);
  });

  test('F28: a section without a heading can be excluded', () => {
    const workflow = workflowOf({ fields: { a: 'text' }, mappings: [mapping('preamble-main-p1.content', 'a')] });
    workflow.transform = run(workflow, ['Lead']).transform;
    workflow.transform.Areas[0]!.Sections[0]!.Included = false;
    expect(run(workflow, ['Lead']).fields).toEqual([]);
  });

  test('F11: a missing source, a missing block and an empty required field are each listed', () => {
    const destination = { fields: [{ alias: 'a', label: 'Summary', mandatory: true }] };
    const mappings = [mapping('absent.content', 'a'), mapping('one.content', { target: 'text', blockKey: 'gone' })];
    expect(run(workflowOf({ destination, mappings }), sectionsCalled('One')).codes).toEqual([
      'source-missing',
      'target-missing',
      'mandatory-empty',
    ]);
  });

  test('the source file goes to a media picker, and a chosen field names the page', () => {
    const workflow = workflowOf({
      mode: 'studio',
      fields: { file: 'mediaPicker', a: 'text', b: 'text' },
      mappings: [mapping('$sourceFile', 'file'), mapping('one.title', 'a'), mapping('two.title', 'b')],
    });
    expect(run(workflow, sectionsCalled('One', 'Two'))).toMatchObject({
      name: 'One',
      values: { file: { media: 'sourceFile', name: 'a.pdf' } },
    });
    workflow.studio!.nameField = 'b';
    expect(run(workflow, sectionsCalled('One', 'Two')).name).toBe('Two');
  });
});

describe('blocks', () => {
  const properties = [
    { key: 'p1', alias: 'title' },
    { key: 'p2', alias: 'miles', type: 'number' },
    { key: 'p3', alias: 'text', type: 'richText' },
  ];
  const blocks = ['first', 'second'].map((key) => ({ key, contentTypeKey: 'day', properties }));
  const destination = {
    fields: [{ alias: 'all', type: 'richText' }],
    blockGrids: [{ key: 'grid', alias: 'content', blocks }],
  };
  const written = (mappings: object[], mode: 'updoc' | 'studio' = 'updoc') =>
    run(workflowOf({ mode, destination, groups: [details], mappings }), sectionsCalled('Day 1', 'Day 2'));

  test('F4: each of two blocks of one type gets its own value', () => {
    const mappings = ['first', 'second'].map((blockKey, at) =>
      mapping(`day-${at + 1}.title`, { target: 'title', blockKey, contentTypeKey: 'day' }),
    );
    expect(written(mappings).fields).toMatchObject([
      { blockKey: 'first', value: 'Day 1' },
      { blockKey: 'second', value: 'Day 2' },
    ]);
  });

  test('F10: a number in a block is converted', () => {
    expect(written([mapping('day-2.title', { target: 'miles', blockKey: 'first' })]).values).toEqual({ miles: 2 });
  });

  test.each(['grid.second.p1', 'grid.second.title'])('F21: the dotted target %s is accepted', (target) => {
    expect(written([mapping('day-1.title', target)]).fields).toMatchObject([
      { target: 'title', blockKey: 'second', container: 'content' },
    ]);
  });

  test('a group repeats a block once for each section', () => {
    const { fields, repeats } = written(
      [mapping('group:details.title', { target: 'title', blockKey: 'second', repeat: true })],
      'studio',
    );
    expect(fields).toMatchObject([
      { index: 0, value: 'Day 1' },
      { index: 1, value: 'Day 2' },
    ]);
    expect(repeats).toEqual([{ blockKey: 'second', container: 'content', count: 2 }]);
  });

  test('a whole group goes into one rich text field', () => {
    const { values } = written([mapping('group:renamed.all', 'all', { sourceKey: 'details' })], 'studio');
    expect(values.all).toBe('<h2>Day 1</h2><p>About Day 1</p><h2>Day 2</h2><p>About Day 2</p>');
  });
});

test('a text that is too long for a page’s name is passed over', () => {
  const rules = [rule('Story', [when('fontSizeBelow', 11)]), rule('Title', [when('fontSizeAbove', 11)])];
  const elements = ['A long walk. '.repeat(30), { text: 'The Coast', fontSize: 12 }];
  expect(run(workflowOf({ mode: 'studio', rules }), elements).name).toBe('The Coast');
});
