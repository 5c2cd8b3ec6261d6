import { expect, test } from 'vitest';
import { text } from '../../../../../test/support/tiny-pdf';
import { level, row, tableRows, upright } from '../../../../../test/support/tiny-table';

const FARES = [...row(664, ['Whitby', '£9', '£5']), ...row(646, ['Filey', '£12', '£7'])];
const TIERS = ['^Trip v2|^Return fare >2', '^Adult|^Child', 'Whitby|£9|£5', 'Filey|£12|£7'];
const SECOND_TIER = row(682, ['', 'Adult', 'Child']);

test.each([
  ['centred', 182],
  ['ranged left', 145],
])('a heading spans the columns that it is %s over', async (_, x) => {
  expect(await tableRows([text('Trip', 45, 691), text('Return fare', x, 700), ...SECOND_TIER, ...FARES])).toEqual(
    TIERS,
  );
});

test('a tier starts where the rules between its columns do, under a title', async () => {
  const rules = [
    ...[732, 677, 659, 640].map((y) => level(y)),
    level(712, 140),
    ...[40, 340].map((x) => upright(x, 640, 732)),
    upright(140, 640, 712),
    upright(240, 640, 694),
  ];
  const head = [text('Buses', 170, 718), text('Return fare', 215, 700), text('Trip', 45, 682), ...SECOND_TIER];
  expect(await tableRows([...rules, ...head, ...FARES])).toEqual(['^Buses >3', ...TIERS]);
});

test('every tier is left out where the next page repeats it', async () => {
  const head = [
    ...row(700, ['Trip', 'Return fare'], { font: 'B' }),
    ...row(682, ['', 'Adult', 'Child'], { font: 'B' }),
  ];
  const more = [...row(664, ['York', '£20', '£11']), ...row(646, ['Hull', '£22', '£12'])];
  expect(await tableRows([...head, ...FARES], [...head, ...more])).toEqual([...TIERS, 'York|£20|£11', 'Hull|£22|£12']);
});

test('a plain header at the top of each page is no running head', async () => {
  const head = row(684, ['Trip', 'Adult', 'Child']);
  const more = [...row(664, ['York', '£20', '£11']), ...row(646, ['Hull', '£22', '£12'])];
  expect((await tableRows([...head, ...FARES], [...head, ...more])).slice(0, 2)).toEqual([
    '^Trip|^Adult|^Child',
    'Whitby|£9|£5',
  ]);
});

const HEAD = row(700, ['Guide', 'Town']);
const BODY = [...row(680, ['Head guide', 'Whitby']), ...row(660, ['Driver', 'Filey'])];
const SHADE = '0.8 g 40 693 300 19 re f 0 g';
const uprights = [40, 140, 340].map((x) => upright(x, 653, 712));

test.each([
  ['a rule that the other rows lack', [level(693)], true],
  ['a shade', [SHADE], true],
  ['a shade in place of a rule', [SHADE, ...uprights, level(673), level(653)], true],
  ['a rule like the rest', [level(693), level(673)], false],
])('a row of plain words with %s', async (_, drawing, isHeader) => {
  const head = isHeader ? '^Guide|^Town' : 'Guide|Town';
  expect(await tableRows([...drawing, ...HEAD, ...BODY])).toEqual([head, 'Head guide|Whitby', 'Driver|Filey']);
});

test('a heading that is centred clear of its values is still theirs', async () => {
  const head = [text('Trip', 90, 682), text('Adult', 145, 682), text('Child', 245, 682)];
  expect(await tableRows([...head, ...FARES])).toEqual(['^Trip|^Adult|^Child', ...TIERS.slice(2)]);
});
