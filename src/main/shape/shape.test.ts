import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { detectionOf, heading, mapping, rule, run, when, workflowOf } from '../../../test/support/workflows';
import { sectionsOf } from '../../shared/section';
import { shape } from './shape';

const anything = [when('fontSizeAbove', 0)];
const contentOf = (result: ReturnType<typeof run>) => result.sections.map(({ Content }) => Content);

describe('ids', () => {
  test('F5: ids keep every script, never repeat, and UpDoc’s id still maps', () => {
    const workflow = workflowOf({ fields: { a: 'text' }, mappings: [mapping('caf.content', 'a')] });
    const { sections, values } = run(
      workflow,
      ['Цены', 'Café', 'A', 'A', 'A 2'].flatMap((title) => [heading(title), `In ${title}`]),
    );
    expect(sections.map(({ Id }) => Id)).toEqual(['цены', 'café', 'a', 'a-2', 'a-2-2']);
    expect(values).toEqual({ a: 'In Café' });
  });

  test('F5: areas named in other scripts have their own rules', () => {
    const workflow = workflowOf({ rules: [rule('Price', anything)] });
    workflow.source.areaRules = { цены: workflow.source.areaRules!.main! };
    const idsIn = (name: string) =>
      sectionsOf(shape(detectionOf([['9']], { name }), workflow).value).map(({ id }) => id);
    expect([idsIn('Цены'), idsIn('Даты')]).toEqual([['price'], ['preamble-даты-p1']]);
  });

  test('ids are unique whatever the headings', () => {
    const title = fc.oneof(
      fc.constantFrom('A', 'a 2', 'A-2-2', '!', '', '2', 'preamble main p1'),
      fc.string({ unit: 'grapheme' }),
    );
    fc.assert(
      fc.property(fc.array(title, { maxLength: 20 }), fc.constantFrom('updoc', 'studio'), (titles, mode) => {
        const ids = run(workflowOf({ mode }), ['Lead', ...titles.map((text) => heading(text))]).sections.map(
          ({ Id }) => Id,
        );
        expect(new Set(ids).size).toBe(titles.length + 1);
      }),
      { seed: 5 },
    );
  });

  test('the older preamble id is an alias', () => {
    const workflow = workflowOf({ fields: { a: 'text' }, mappings: [mapping('preamble-p1-a0.content', 'a')] });
    expect(run(workflow, ['Lead']).values).toEqual({ a: 'Lead' });
  });
});

describe('conditions', () => {
  test('F14: a bold test without a value means not bold, and equality tests match', () => {
    const rules = [
      rule('Bold', [when('isBoldEquals', 'true')]),
      rule('Blank', [when('isBoldEquals')]),
      rule('Same', [when('textEquals', 'PLAIN'), when('fontNameEquals', 'serif')]),
    ];
    const result = run(workflowOf({ rules }), [{ text: 'Strong', isBold: true }, 'Plain']);
    expect(result.shaped.matches).toEqual({ e1: ['id-Bold'], e2: ['id-Blank', 'id-Same'] });
  });

  test.each([
    ['(', 'pattern-invalid'],
    ['^(a+)+$', 'pattern-timeout'],
  ])('F15: the pattern %s costs only its own rule, which is named', (pattern, code) => {
    const result = run(
      workflowOf({ rules: [rule('Bad', [when('textMatchesPattern', pattern)]), rule('Good', anything)] }),
      [`${'a'.repeat(50)}!`],
    );
    expect(result.sections.map(({ Id }) => Id)).toEqual(['good']);
    expect(result.problems).toMatchObject([
      { code, message: expect.stringContaining('“Bad”'), place: { ruleId: 'id-Bad' } },
    ]);
  });

  test('in a PDF, black also matches the press black of CMYK, and a channel may be off by one', () => {
    const rules = [rule('Black', [when('colorEquals', '#000000')]), rule('Blue', [when('colorEquals', '#3366CC')])];
    const elements = [
      { text: 'a', color: '#231F20' },
      { text: 'b', color: '#3367CD' },
      { text: 'c', color: '#3368CC' },
    ];
    expect(contentOf(run(workflowOf({ rules }), elements))).toEqual(['a', 'b']);
    expect(run(workflowOf({ rules, sourceType: 'web' }), elements).shaped.matches).toEqual({});
  });

  test('a stored subset prefix matches a font that is reported without one', () => {
    expect(contentOf(run(workflowOf({ rules: [rule('A', [when('fontNameEquals', 'ABCDEF+Serif')])] }), ['a']))).toEqual(
      ['a'],
    );
  });

  test('F11: text that no rule takes is listed', () => {
    const { problems } = run(workflowOf({ rules: [rule('Price', [when('textContains', '£')])] }), [
      '£9',
      'Small print',
    ]);
    expect(problems).toMatchObject([
      { code: 'text-unmatched', message: expect.stringContaining('“Small print”'), place: { elementIds: ['e2'] } },
    ]);
  });

  test('two areas of one name on a page both run', () => {
    const detection = detectionOf([['one'], ['two']]);
    detection.pages[0]!.areas.push({ ...detection.pages.pop()!.areas[0]!, page: 1 });
    const { value } = shape(detection, workflowOf({ rules: [rule('Text', anything)] }));
    expect(sectionsOf(value).map(({ id }) => id)).toEqual(['text', 'text-2']);
  });
});

describe('where the modes differ', () => {
  const both = (sketch: object, elements: Parameters<typeof run>[1]) =>
    (['updoc', 'studio'] as const).map((mode) => run(workflowOf({ ...sketch, mode }), elements));

  test('F12: when no rule matches, studio mode warns and maps nothing', () => {
    const sketch = {
      rules: [rule('A', [when('textContains', 'zzz')])],
      fields: { a: 'text' },
      mappings: [mapping('preamble-main-p1.content', 'a')],
    };
    const [updoc, studio] = both(sketch, ['Text']);
    expect([updoc!.values, studio!.values]).toEqual([{ a: 'Text' }, {}]);
    expect(studio!.codes).toContain('no-rule-matched');
  });

  test('F13: studio mode keeps a number, and gives an item one marker', () => {
    const third = {
      text: '3. Pack',
      body: { kind: 'listItem' as const, depth: 0, number: 3, runs: [{ text: 'Pack' }] },
    };
    expect(both({ rules: [rule('A', anything)] }, [third]).map(contentOf)).toEqual([['1. Pack'], ['3. Pack']]);
    const tea = {
      text: '- Tea',
      htmlTag: 'li',
      body: { kind: 'listItem' as const, depth: 0, runs: [{ text: 'Tea' }] },
    };
    expect(both({ rules: [rule('A', anything, { format: 'bulletListItem' })] }, [tea]).map(contentOf)).toEqual([
      ['- - Tea'],
      ['- Tea'],
    ]);
  });

  test('F24: studio mode starts no word after a digit or an apostrophe', () => {
    const labels = both(
      {},
      ['1ST DAY', 'IT’S ‘TITLE’'].map((text) => heading(text)),
    ).map(({ shaped }) => sectionsOf(shaped).map(({ label }) => label));
    expect(labels).toEqual([
      ['1St Day', 'It’S ‘Title’'],
      ['1st Day', 'It’s ‘Title’'],
    ]);
  });

  test('F25: studio mode keeps two sections apart in one rich text field', () => {
    const sketch = { fields: { a: 'richText' }, mappings: [mapping('one.content', 'a'), mapping('two.content', 'a')] };
    const values = both(sketch, [heading('One'), 'First.', heading('Two'), 'Second.']).map((result) => result.values.a);
    expect(values).toEqual(['<p>First. Second.</p>', '<p>First.</p><p>Second.</p>']);
  });

  test('studio conditions never hold in updoc mode, as on a site with UpDoc', () => {
    const matches = both({ rules: [rule('A', [when('kindEquals', 'paragraph')])] }, ['Text']).map(
      ({ shaped }) => shaped.matches,
    );
    expect(matches).toEqual([{}, { e1: ['id-A'] }]);
  });
});
