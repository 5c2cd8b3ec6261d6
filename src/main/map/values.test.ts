import fc from 'fast-check';
import { fromHtml } from 'hast-util-from-html';
import { toText } from 'hast-util-to-text';
import { describe, expect, test } from 'vitest';
import { mapping, rule, run, when, workflowOf, type Sketch } from '../../../test/support/workflows';

function filled(text: string | string[], type: string, sketch: Sketch = {}, transforms: object[] = []) {
  const groups = [{ name: 'G', rules: [rule('A', [when('fontSizeAbove', 0)], { format: 'paragraph' })] }];
  const mappings = [mapping('preamble-main-p1.content', { target: 'a', transforms })];
  return run(workflowOf({ groups, fields: { a: type }, mappings, ...sketch }), [text].flat());
}
const valueOf = (...given: Parameters<typeof filled>) => filled(...given).values.a;

test('a lettered list keeps its letters in a text area and in rich text, but not in tags', () => {
  const items = ['Tea', 'Maps'].map((text, at) => ({
    text,
    body: { kind: 'listItem' as const, depth: 0, number: at + 2, numbering: 'a' as const, runs: [{ text }] },
  }));
  const groups = [{ name: 'G', rules: [rule('A', [when('fontSizeAbove', 0)], { format: 'numberedListItem' })] }];
  const fields = { a: 'textArea', b: 'richText', c: 'tags' };
  const mappings = Object.keys(fields).map((alias) => mapping('preamble-main-p1.content', alias));
  expect(run(workflowOf({ mode: 'studio', groups, fields, mappings }), items).values).toEqual({
    a: 'b. Tea\nc. Maps',
    b: '<ol type="a" start="2"><li>Tea</li><li>Maps</li></ol>',
    c: ['Tea', 'Maps'],
  });
});

describe('literal text', () => {
  test.each(['4* hotel or 5* inn', '12. Mai', '# 1 in `town`', '- 5 degrees', 'a &#42; b'])(
    'F8: “%s” reaches a text field unchanged',
    (text) => {
      expect(valueOf(text, 'text')).toBe(text);
    },
  );

  test('F8: one line that the automatic format takes for a list keeps its number', () => {
    const sketch = { groups: [{ name: 'G', rules: [rule('A', [when('fontSizeAbove', 0)])] }] };
    expect([valueOf('12. Mai', 'text', sketch), valueOf(['1. Pack', '2. Go'], 'text', sketch)]).toEqual([
      '12. Mai',
      'Pack\nGo',
    ]);
  });

  test('F8: HTML in a PDF stays text, and in a Markdown source it is sanitised', () => {
    const text = '<img src=x onerror=alert(1)> **b** [c](javascript:alert(1))';
    expect(valueOf(text, 'richText')).toBe('<p>&lt;img src=x onerror=alert(1)> **b** [c](javascript:alert(1))</p>');
    expect(valueOf(text, 'richText', { sourceType: 'markdown' })).toBe(
      '<p><img src="x"> <strong>b</strong> <a>c</a></p>',
    );
  });

  test('an address in literal text becomes a link, as in UpDoc', () => {
    expect(valueOf('See https://example.org/a_b?c=1&d=2', 'richText')).toContain(
      '<a href="https://example.org/a_b?c=1&amp;d=2">',
    );
  });

  test('Markdown that an author wrote in a replacement stays markup in updoc mode', () => {
    const textReplacements = [{ findType: 'textBeginsWith', find: 'NB:', replace: '**Note:**' }];
    const groups = [{ name: 'G', rules: [rule('A', [when('fontSizeAbove', 0)], { textReplacements })] }];
    expect(valueOf('NB: 4* or 5*', 'richText', { groups })).toBe('<p><strong>Note:</strong> 4* or 5*</p>');
  });

  test('any source text reaches text and rich text fields as the same text', () => {
    const marks = [
      '*',
      '**',
      '_',
      '`',
      '~~',
      '#',
      '# ',
      '- ',
      '1. ',
      '> ',
      '<b>',
      '</p>',
      '&amp;',
      '&#42;',
      '&',
      ';',
      '[a](b)',
      '![',
      '\\',
      '|',
      '---',
      '===',
      ' ',
      '    ',
      '\n',
      'a',
      'é',
      'https://a.org/',
      'www.a.org',
      'a@b.org',
    ];
    const text = fc
      .array(fc.oneof(fc.constantFrom(...marks), fc.string({ maxLength: 3 })), { maxLength: 10 })
      .map((pieces) => pieces.join(''));
    const spaced = (value: unknown) => String(value).replace(/\s+/g, ' ').trim();
    fc.assert(
      fc.property(
        text.filter((one) => one.trim() !== ''),
        fc.constantFrom('updoc', 'studio'),
        (source, mode) => {
          expect(valueOf(source, 'textArea', { mode })).toBe(source.trim());
          const { markup } = filled(source, 'richText', { mode }).fields[0]!.value as { markup: string };
          expect(spaced(toText(fromHtml(markup)))).toBe(spaced(source));
        },
      ),
      { seed: 8, numRuns: 1000 },
    );
  });
});

describe('numbers and dates', () => {
  test.each([
    ['19.99', undefined, 19.99],
    ['9,50', undefined, 9.5],
    ['1 199', undefined, 1199],
    ['Ref-12', undefined, 12],
    ['3-5 days', undefined, 3],
    ['-£5', undefined, -5],
    ['£1,199.50.', undefined, 1199.5],
    ['1,25,000', 'en-IN', 125000],
    ['1.199', 'de-DE', 1199],
    ['1,199', 'de-DE', 1.199],
    ['ab 1.199,50 €', 'de-DE', 1199.5],
    ['CHF 1’199.50', 'de-CH', 1199.5],
    ['5 2030', undefined, 5],
  ])('F9: “%s” in %s is %d', (text, locale, number) => {
    expect(valueOf(text, 'number', { locale })).toBe(number);
  });

  test('F9: without a locale, a point before three digits is queried', () => {
    expect(filled('1.250', 'number').codes).toEqual(['value-doubtful']);
  });

  test.each([
    ['9 avril 2030', 'fr-FR', '2030-04-09'],
    ['le 1er févr. 2030', 'fr-FR', '2030-02-01'],
    ['9. März 2030', 'de-DE', '2030-03-09'],
    ['9 de abril de 2030', 'es-ES', '2030-04-09'],
    ['9 апреля 2030 г.', 'ru-RU', '2030-04-09'],
    ['2030年4月9日', 'ja-JP', '2030-04-09'],
    ['09/04/2030', 'en-GB', '2030-04-09'],
    ['09/04/2030', 'en-US', '2030-09-04'],
    ['9.4.30', 'de-DE', '2030-04-09'],
    ['9 April 2030', 'fr-FR', '2030-04-09'],
  ])('F10: “%s” in %s is %s', (text, locale, date) => {
    expect(valueOf(text, 'date', { locale })).toEqual({ date, timeZone: null });
  });

  test.each(['09/04/2030', '9 avril 2030'])(
    'F10: without a locale, “%s” keeps the blueprint’s value and asks for one',
    (text) => {
      expect(filled(text, 'date')).toMatchObject({
        fields: [],
        problems: [{ severity: 'warning', message: expect.stringContaining('locale') }],
      });
    },
  );
});

test('toggles, tags and dropdowns take what they can and name the rest', () => {
  expect(['Yes, daily', 'No', 'Nothing'].map((text) => valueOf(text, 'toggle'))).toEqual([true, false, undefined]);
  expect(valueOf(['coast, cliffs', 'coast'], 'tags')).toEqual(['coast', 'cliffs']);
  const destination = { fields: [{ alias: 'a', type: 'dropdown', options: ['Easy', 'Hard'] }] };
  expect(valueOf('easy', '', { destination })).toEqual(['Easy']);
  expect(filled('Medium', '', { destination }).problems[0]!.message).toContain('no option “Medium”');
});

describe.each(['updoc', 'studio'] as const)('transforms in %s mode', (mode) => {
  const step = (type: string, params?: object) => ({ type, params });
  test.each([
    ['uppercase', 'a 4* inn', [step('uppercase')], 'A 4* INN'],
    ['lowercase', 'An INN', [step('lowercase')], 'an inn'],
    ['trim', '  a  ', [step('trim'), step('template', { template: '[{value}]' })], '[a]'],
    ['truncate', 'A long walk home', [step('truncate', { maxLength: 9 })], 'A long...'],
    ['truncate what fits', 'Short', [step('truncate', { maxLength: 5 })], 'Short'],
    ['truncate beside an emoji', 'ab👍🏽cd', [step('truncate', { maxLength: 5, suffix: '…' })], 'ab…'],
    ['template', '4* or 5*', [step('template', { template: '{value}: $& {value}' })], '4* or 5*: $& 4* or 5*'],
    ['regex', 'a1 b2', [step('regex', { pattern: '(\\w)(\\d)', replacement: '$2$1' })], '1a 2b'],
    ['regex across paragraphs', ['a', 'b'], [step('regex', { pattern: '\\n+', replacement: ', ' })], 'a, b'],
    ['stripHtml', '<b>4*</b> &amp; 5*', [step('stripHtml')], '4* & 5*'],
    ['convertMarkdownToHtml', 'a < b', [step('convertMarkdownToHtml')], '<p>a &lt; b</p>'],
    [
      'in order',
      'abcdef',
      [step('truncate', { maxLength: 3, suffix: '' }), step('uppercase'), step('template', { template: 'x{value}' })],
      'xABC',
    ],
  ])('%s', (_, text, transforms, expected) => {
    expect(valueOf(text, 'textArea', { mode }, transforms)).toBe(expected);
  });

  test('rich text is converted once', () => {
    const html = valueOf('**a** \\*b\\*', 'richText', { mode: 'updoc', sourceType: 'markdown' }, [
      step('convertMarkdownToHtml'),
    ]);
    expect(html).toBe('<p><strong>a</strong> *b*</p>');
    expect(valueOf('4* or 5*', 'richText', { mode }, [step('convertMarkdownToHtml')])).toBe('<p>4* or 5*</p>');
  });

  test('convertHtmlToMarkdown and a template’s own marks reach rich text as markup', () => {
    expect(valueOf('<b>a</b> b', 'richText', { mode }, [step('convertHtmlToMarkdown')])).toBe(
      '<p><strong>a</strong> b</p>',
    );
    expect(
      valueOf('4* or 5*', 'richText', { mode }, [step('template', { template: '## Stay\n\n**In** {value}' })]),
    ).toBe('<h2>Stay</h2><p><strong>In</strong> 4* or 5*</p>');
  });

  test('a transform that cannot run is an error that names its field', () => {
    expect(filled('a', 'text', { mode }, [step('regex', { pattern: '(' })])).toMatchObject({
      fields: [],
      codes: ['pattern-invalid'],
    });
  });
});
