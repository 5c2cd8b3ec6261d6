import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { compilePattern } from '../src/main/patterns/dotnet-pattern';
import { parseUrlList } from '../src/main/publish/url-list';
import { evaluateParsed } from '../src/main/studio/evaluate';
import { findTexts } from '../src/main/workspace/layout';
import { FolderStore } from '../src/main/workspace/folder-store';
import { parseWorkflow } from '../src/main/workspace/load-workflow';
import { validateWorkflow } from '../src/main/workspace/validate';
import { parsePageRange } from '../src/shared/page-range';
import { problemOf } from '../src/shared/problem';
import type { WorkflowFileName } from '../src/shared/workflow';
import { readSource } from './support/read-source';
import { filled, picture, text, tinyPdf } from './support/tiny-pdf';
import { example } from './support/tours';
import { mapping, rule, when, workflowOf } from './support/workflows';

const RUNS = Number(process.env.UPDOC_FUZZ_RUNS ?? 120);
const ODD_VALUES = [null, '', -1, 1e9, 0.5, true, [], {}, '(', '__proto__', '$', [[]], [{}]];

/** Bad input may be refused by name, but must never show as a fault of ours. */
const survives = <T>(inputs: fc.Arbitrary<T>, use: (input: T) => unknown) =>
  fc.assert(
    fc.asyncProperty(inputs, async (input) => {
      const problem = await Promise.resolve(input)
        .then(use)
        .then(() => undefined, problemOf);
      expect(['unexpected', 'parser-failed'], problem?.message).not.toContain(problem?.code);
    }),
    { seed: 9, numRuns: RUNS },
  );

/** The text with some stretches cut out, repeated, or replaced by one of `pieces`. */
const mutated = (original: string, pieces: string[]) =>
  fc
    .array(fc.tuple(fc.nat(original.length), fc.nat(40), fc.constantFrom(null, '', ...pieces)), {
      minLength: 1,
      maxLength: 6,
    })
    .map((edits) =>
      edits.reduce(
        (now, [at, length, piece]) =>
          now.slice(0, at) + (piece ?? now.slice(at, at + length).repeat(2)) + now.slice(at + length),
        original,
      ),
    );

const toFields = (name: string) => async (content: string | Uint8Array) => {
  for (const mode of ['updoc', 'studio'] as const) {
    const parsed = await readSource(name, content, { mode });
    const workflow = workflowOf({
      mode,
      sourceType: parsed.type,
      fields: { a: 'richText', b: 'text' },
      mappings: [mapping('all.content', 'a'), mapping('all.content', 'b')],
    });
    const rules = workflowOf({ rules: [rule('All', [when('fontSizeAbove', -1)])] }).source.areaRules!.main!;
    workflow.source.areaRules = { content: rules, 'main-content': rules };
    await evaluateParsed(workflow, { name }, parsed);
  }
};

const sample = (path: string) => readFileSync(example(path));

test('web pages and their styles', () => {
  const pieces = [
    '<table>',
    '<td colspan=-1 rowspan=9e9>',
    '<ol start=x><li value=->',
    '<img srcset=", 1x" src="http://[">',
    '<a href="//%">',
    '{',
    '}',
    '@media (',
    'var(--',
    'calc(1px/0)',
    '<svg>',
    '\0',
    '<pre>',
  ];
  return survives(
    mutated(
      sample('walkingTourWeb/samples/coast-path.html')
        .toString()
        .replace(/base64,[^"]+/g, ''),
      pieces,
    ),
    toFields('a.html'),
  );
});

test('Markdown and its front matter', () => {
  const original = `---\ntitle: A\ntags: [a, b]\n---\n${sample('walkingTourMarkdown/samples/coast-path.md')}`;
  return survives(
    mutated(original, ['*a', '&a [*a]', ': *b\n', '```', '|-|', '\n- ', '![](%)', '<table>', '&#1114112;', '\n---\n']),
    toFields('a.md'),
  );
});

test('Word’s XML', () => {
  const parts = unzipSync(sample('walkingTourWord/samples/coast-path.docx'));
  const names = ['word/document.xml', 'word/numbering.xml', 'word/styles.xml', 'word/_rels/document.xml.rels'];
  const edits = fc.array(fc.tuple(fc.constantFrom(...names), fc.nat(400), fc.constantFrom(...ODD_VALUES)), {
    minLength: 1,
    maxLength: 20,
  });
  const withOddAttributes = edits.map((all) => {
    const changed = { ...parts };
    for (const [name, nth, value] of all) {
      let count = 0;
      changed[name] = strToU8(
        strFromU8(changed[name]!).replace(/(?<!xmlns:?\w*|version|encoding|standalone)="[^"]*"/g, (whole) =>
          count++ === nth ? `="${String(value)}"` : whole,
        ),
      );
    }
    return zipSync(changed, { level: 0 });
  });
  return survives(withOddAttributes, toFields('a.docx'));
});

test('the drawing of a PDF', () => {
  const place = fc.oneof(fc.integer({ min: 0, max: 800 }), fc.constantFrom(0, -5000, 90_000));
  const words = fc.constantFrom('Day 1', '• a', '1. b', 'exam-', 'A long line of running text that wraps', '12', ' ');
  const operator = fc.oneof(
    {
      weight: 6,
      arbitrary: fc
        .tuple(words, place, place, fc.constantFrom(10, 10, 14, 0, 0.01, 900), fc.constantFrom(0, 0, 0, 90, 45, 180))
        .map(([word, x, y, size, angle]) => text(word, x, y, { size, angle })),
    },
    fc
      .tuple(place, place, fc.constantFrom(0, 1, 200), fc.constantFrom(0, 1, 200))
      .map((rect) => filled('0.5 0.5 0.5', ...rect)),
    fc.tuple(place, place, place, place).map((rect) => picture('Picture', ...rect)),
  );
  return survives(
    fc.array(fc.array(operator, { maxLength: 40, size: 'max' }), { minLength: 1, maxLength: 3 }),
    async (pages) => toFields('a.pdf')(await tinyPdf(...pages)),
  );
});

test('workflow files, broken as text or holding odd values', async () => {
  const folder = example('walkingTourPdf');
  const texts = findTexts(FolderStore.open(folder));
  const parsed = await readSource('a.pdf', sample('walkingTourPdf/samples/coast-path.pdf'), { mode: 'studio' });
  const withOddValue = (json: string) =>
    fc.tuple(fc.nat(json.split('\n').length), fc.constantFrom(...ODD_VALUES)).map(([nth, odd]) => {
      let count = 0;
      return JSON.stringify(JSON.parse(json), (_, value) => (count++ === nth ? odd : value));
    });
  const broken = fc
    .constantFrom<WorkflowFileName>('source', 'map', 'destination', 'areaTemplate', 'studio', 'transform')
    .chain((name) =>
      fc
        .oneof({ weight: 4, arbitrary: withOddValue(texts[name]!.text) }, mutated(texts[name]!.text, ['"', '{', '/*']))
        .map((json) => ({ name, json })),
    );
  await survives(broken, async ({ name, json }) => {
    const workflow = parseWorkflow(folder, { ...texts, [name]: { path: name, text: json } });
    validateWorkflow(workflow);
    await evaluateParsed(workflow, { name: 'a.pdf' }, parsed);
  });
});

test.each<[string, (typed: string) => unknown]>([
  ['patterns', compilePattern],
  ['page ranges', parsePageRange],
  ['lists of addresses', (typed) => parseUrlList(typed, 'list.txt')],
])('%s', (_, parse) => {
  const pieces = fc.constantFrom(...'()[]{}\\^$|?*+-,;"\n 19pk<>#'.split(''), '(?', '\\p{', 'https://', 'a.org');
  return survives(
    fc.array(pieces, { maxLength: 14 }).map((all) => all.join('')),
    parse,
  );
});
