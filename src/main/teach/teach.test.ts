import { describe, expect, test } from 'vitest';
import { readSource } from '../../../test/support/read-source';
import { allPlacedRules } from '../../shared/area-rules';
import type { Lesson } from '../../shared/files/studio-file';
import { newWorkflow } from '../../shared/new-workflow';
import { withProposals } from '../../shared/proposal';
import { sectionsOf } from '../../shared/section';
import type { Workflow } from '../../shared/workflow';
import { toText } from '../content/to-text';
import { detectAreas } from '../shape/areas/detect-areas';
import { evaluateParsed } from '../studio/evaluate';
import { teachWorkflow } from '../studio/teach-workflow';
import { validateWorkflow } from '../workspace/validate';
import { draftRules } from './draft';
import { lessonsOf, withLessons } from './examples';

const read = (texts: string[]) =>
  Promise.all(
    texts.map(async (text, at) => ({
      name: `${at}.md`,
      parsed: await readSource(`${at}.md`, text.replaceAll(' ¶ ', '\n\n'), { mode: 'studio' }),
    })),
  );
const blank = (destination = {}) => newWorkflow({ name: 'Test', sourceType: 'markdown', destination });

/** Teaches from the first samples' values, and gives what the rules make of another document. */
async function taught(samples: string[], values: object[], workflow = blank(), pointed: Lesson[] = []) {
  const { destination, lessons } = lessonsOf(
    workflow.destination,
    values.map((own, at) => ({ sample: `${at}.md`, values: { ...own } })),
  );
  const { value, problems } = await teachWorkflow(
    withLessons({ ...workflow, destination }, [...lessons, ...pointed]),
    await read(samples),
  );
  expect(validateWorkflow(value)).toEqual([]);
  return { workflow: value, problems, on: (text: string) => valuesOf(value, text) };
}

async function valuesOf(workflow: Workflow, text: string) {
  const [{ name, parsed }] = (await read([text])) as [Awaited<ReturnType<typeof read>>[number]];
  const { preview } = await evaluateParsed(workflow, { name }, parsed);
  const values: Record<string, string | string[]> = {};
  for (const { target, index, text: own } of preview.fields)
    values[target] = index === undefined ? own : [...(values[target] ?? []), own];
  return values;
}

const PROSE = 'This is a long enough sentence to count as running text in any document at all.';

describe('single values', () => {
  test('are found however they are written, and cut out by their form', async () => {
    const values = { title: 'Coast Path', days: 4, price: 1199, departs: '2027-05-14', code: 'AB-12' };
    const { on, workflow } = await taught(
      ['# COAST  PATH ¶ 4 days from £1,199 · Departs 14th May 2027 ¶ Ref: AB-12'],
      [values],
    );
    expect(await on('New ¶ # Fells ¶ Departing 2 June 2028: 12 days, only £89 ¶ Ref: X-9')).toEqual({
      title: 'Fells',
      days: '12',
      price: '89',
      departs: '2 June 2028',
      code: 'X-9',
    });
    expect(JSON.stringify(workflow.source)).not.toMatch(/coast|199|May|AB-12/i);
  });

  test.each(['<p>One <b>two</b></p><ul><li>a</li><li>b</li></ul>', 'One **two**\n\n1. a\n2. b', 'One two a b'])(
    'a stretch is found as %j, and may grow',
    async (about) => {
      const { on } = await taught(['# T ¶ ## About ¶ One *two* ¶ - a\n- b ¶ ## Terms ¶ None'], [{ about }]);
      expect(await on('# U ¶ ## News ¶ x ¶ ## About ¶ p ¶ q ¶ r ¶ ## Terms ¶ y')).toEqual({ about: 'p q r' });
    },
  );

  test('a value that was retyped with a small change is still found', async () => {
    const { on } = await taught([`# T ¶ ${PROSE} ¶ ## More ¶ x`], [{ intro: PROSE.replace('long', 'lengthy') }]);
    expect(await on('# U ¶ Other words. ¶ ## More ¶ y')).toEqual({ intro: 'Other words.' });
  });

  test('a table’s cell is found by its label, wherever its row moves', async () => {
    const table = (rows: string) => `# T ¶ | Name | Value |\n|-|-|\n${rows}`;
    const { on } = await taught([table('| Weight | 2.5 kg |\n| Colour | Red |')], [{ weight: 2.5, colour: 'Red' }]);
    expect(await on(table('| Size | 9 cm |\n| Colour | Blue |\n| Weight | 14 kg |'))).toEqual({
      weight: '14',
      colour: 'Blue',
    });
  });

  test('the locale is found from how a date is written', async () => {
    const destination = { fields: [{ alias: 'date', type: 'date' }] };
    const { workflow, on } = await taught(['# T ¶ Am 9. März 2030'], [{ date: '2030-03-09' }], blank(destination));
    expect([workflow.studio!.locale, await on('# U ¶ Ab 1. Oktober 2031')]).toEqual(['de-DE', { date: '2031-10-01' }]);
  });

  test('what could not be found or learned is named, and stops nothing else', async () => {
    const { problems, on } = await taught(
      ['# T ¶ a ¶ b', '# U ¶ a ¶ b'],
      [
        { title: 'T', price: 9, other: 'a' },
        { title: 'U', other: 'b' },
      ],
    );
    expect(problems.map(({ code, place }) => [code, place?.target, place?.file])).toEqual([
      ['value-not-found', 'price', '0.md'],
      ['not-learned', 'other', '1.md'],
    ]);
    expect(await on('# V')).toMatchObject({ title: 'V' });
  });
});

describe('other samples', () => {
  const job = (place: string, rest = '') => `# Job ¶ Hours: 9 to 5 ¶ ${place} ¶ Pay: fair ¶ ## Duties ¶ - a ¶ ${rest}`;

  test('lend their wording of a label', async () => {
    const { workflow } = await taught([job('Location: Leeds'), job('Based in: York')], [{ place: 'Leeds' }]);
    expect(await valuesOf(workflow, '# Job ¶ Pay: low ¶ Based in: Hull')).toEqual({ place: 'Hull' });
  });

  test('do not make a missing section take its neighbour’s text', async () => {
    const [full, without] = [job('', '## Extras ¶ - x ¶ ## Terms ¶ - t'), job('', '## Terms ¶ - u')];
    const { on } = await taught([full, without], [{ extras: 'x' }]);
    expect([await on(without), await on(job('', '## Extras ¶ - y\n- z'))]).toEqual([{}, { extras: 'y z' }]);
  });

  test('a heading in new words falls back to its position', async () => {
    const { on } = await taught(['# T ¶ ## Summary ¶ s ¶ ## Terms ¶ t'], [{ summary: 's' }]);
    expect([await on('# U ¶ ## In brief ¶ b ¶ ## Terms ¶ t'), await on('# U ¶ ## Terms ¶ t')]).toEqual([
      { summary: 'b' },
      {},
    ]);
  });
});

describe('repeated blocks', () => {
  const days = [
    { place: 'Cove', text: 'Walk.' },
    { place: 'Moor', text: 'Climb.\n\nRest.' },
  ];
  const headed = '# T ¶ ## Days ¶ ### Day 1: Cove ¶ Walk. ¶ ### Day 2: Moor ¶ Climb. ¶ Rest. ¶ ## Booking ¶ Call.';
  const longer = '# U ¶ ## Days ¶ ### Day 1: A ¶ a ¶ ### Day 2: B ¶ b ¶ ### Day 3: C ¶ c ¶ ## Booking ¶ Call.';
  const three = { place: ['A', 'B', 'C'], text: ['a', 'b', 'c'] };

  test('from headings and their text', async () =>
    expect(await (await taught([headed], [{ days }])).on(longer)).toEqual(three));

  test.each([
    [
      'rows',
      (rows: string[][]) =>
        `| Place | Miles | Text |\n|-|-|-|\n${rows.map(([a, b]) => `| ${a} | 9 | ${b} |`).join('\n')}`,
    ],
    ['list items', (rows: string[][]) => rows.map(([a, b]) => `- **${a}** – ${b}`).join('\n')],
    ['lines', (rows: string[][]) => rows.map(([a, b]) => `${a}: ${b}`).join('\\\n')],
  ])('from %s', async (_, write) => {
    const { on } = await taught(
      [
        `# T ¶ ## Days ¶ ${write([
          ['Cove', 'Walk'],
          ['Moor', 'Climb'],
        ])}`,
      ],
      [
        {
          days: [
            { place: 'Cove', text: 'Walk' },
            { place: 'Moor', text: 'Climb' },
          ],
        },
      ],
    );
    expect(
      await on(
        `# U ¶ ## Days ¶ ${write([
          ['A', 'a'],
          ['B', 'b'],
          ['C', 'c'],
        ])}`,
      ),
    ).toEqual(three);
  });

  test('from pointing at one copy, and revised by a counter-example', async () => {
    const destination = {
      blockLists: [{ alias: 'days', blocks: [{ key: 'day', properties: [{ alias: 'place' }, { alias: 'text' }] }] }],
    };
    const point = (target: string, text: string, rest = {}) => ({
      sample: '0.md',
      target,
      blockKey: 'day',
      repeat: true,
      text,
      ...rest,
    });
    const pointed = [point('place', 'Cove'), point('text', 'Walk.')];
    expect(await (await taught([headed], [], blank(destination), pointed)).on(longer)).toEqual(three);

    const noted = (text: string) => text.replace('## Booking', '### Note ¶ Boots. ¶ ## Booking');
    expect(await (await taught([noted(headed)], [], blank(destination), pointed)).on(noted(longer))).toEqual(three);

    const named = (text: string) => noted(text).replace(/Day \d: /g, '');
    const revised = await taught([named(headed)], [], blank(destination), [
      ...pointed,
      point('place', 'Note', { isCounter: true, elementId: 'md-7' }),
    ]);
    expect([revised.problems, await revised.on(named(longer))]).toEqual([[], three]);
  });
});

test('teaching again revises a field’s rule in place, and gives the same rules for the same lessons', async () => {
  const samples = ['# T ¶ Ref: A', '# U ¶ Code: B ¶ Ref: C'];
  const first = await taught(samples, [{ ref: 'A' }]);
  expect((await taught(samples, [{ ref: 'A' }], first.workflow)).workflow).toEqual(first.workflow);
  const second = await taught(samples, [{ ref: 'A' }, { ref: 'B' }], first.workflow);
  expect(await second.on(samples[1]!)).toEqual({ ref: 'B' });
  expect(allPlacedRules(second.workflow.source)[0]!.id).toBe(allPlacedRules(first.workflow.source)[0]!.id);
});

test('a draft proposes the title, introduction, labelled values, lists and repeated sections', async () => {
  const workflow = blank();
  const page = (name: string) =>
    `# ${name} ¶ ${PROSE} ¶ Price: £9 ¶ ## Included ¶ - ${name} maps ¶ ## Days ¶ ### One ¶ a ¶ ### ${name} Two ¶ b`;
  const [first, second] = await read([page('Coast'), page('Fells')]);
  const proposals = draftRules(
    workflow,
    [{ name: first!.name, detection: detectAreas(first!.parsed, workflow).value }],
    first!.name,
  );
  expect(proposals.map(({ name }) => name)).toEqual(['Title', 'Introduction', 'Price', 'Included', 'Days']);
  const { shaped } = await evaluateParsed(
    { ...workflow, source: withProposals(workflow.source, proposals) },
    second!,
    second!.parsed,
  );
  expect(sectionsOf(shaped).map(({ label, content }) => [label, toText(content)])).toEqual([
    ['One', 'a'],
    ['Fells Two', 'b'],
    ['Title', 'Fells'],
    ['Introduction', PROSE],
    ['Price', '£9'],
    ['Included', 'Fells maps'],
  ]);
});

test('a drafted introduction keeps the list that it leads into', async () => {
  const [sample] = await read([`# Coast ¶ ${PROSE} ¶ - Flights ¶ - Visas ¶ ## Included ¶ - Maps`]);
  const detection = detectAreas(sample!.parsed, blank()).value;
  const proposals = draftRules(blank(), [{ name: sample!.name, detection }], sample!.name);
  const source = withProposals(blank().source, proposals);
  const { shaped } = await evaluateParsed({ ...blank(), source }, sample!, sample!.parsed);
  const introduction = sectionsOf(shaped).find(({ label }) => label === 'Introduction')!;
  expect(toText(introduction.content).split(/\n+/)).toEqual([PROSE, 'Flights', 'Visas']);
});
