import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { blockKey } from '../e2e/umbraco/seed/ids';
import { TOURS, type Tour } from '../scripts/examples/tours';
import { openSource } from '../src/main/extract/open-source';
import { valuesOf } from '../src/main/studio/source-values';
import { loadWorkflow } from '../src/main/workspace/load-workflow';
import { inProcessParser } from './support/in-process-parser';
import { example, markupOf, plainMarkup } from './support/tours';

const studioValuesOf = ({ grade, themes, days }: Tour) => ({
  grade: [grade],
  themes,
  heroPicture: expect.objectContaining({ media: 'picture' }),
  ...Object.fromEntries(
    days.flatMap(({ heading, text }, at) => [
      [`${blockKey('day')}.${at}.heading`, heading],
      [`${blockKey('day')}.${at}.text`, `<p>${text}</p>`],
    ]),
  ),
});

describe.each([
  { alias: 'walkingTourPdf', extension: 'pdf', count: 6, isUploaded: true, headingVaries: true },
  { alias: 'walkingTourWeb', extension: 'html', count: 3, isUploaded: false, headingVaries: true },
  { alias: 'walkingTourMarkdown', extension: 'md', count: 3, isUploaded: false, headingVaries: false },
  { alias: 'walkingTourWord', extension: 'docx', count: 3, isUploaded: true, headingVaries: false },
])('the example $alias', ({ alias, extension, count, isUploaded, headingVaries }) => {
  const tours = TOURS.slice(0, count);

  test('is valid, and has a sample for each of its tours', async () => {
    expect((await loadWorkflow(example(alias))).problems).toEqual([]);
    expect(readdirSync(example(`${alias}/samples`)).sort()).toEqual(tours.map(({ slug }) => `${slug}.${extension}`));
  });

  test.each(tours)('gives the values that $slug was made from', async (tour) => {
    const { workflow } = await loadWorkflow(example(alias));
    const input = await openSource(example(`${alias}/samples/${tour.slug}.${extension}`));
    const { preview, problems } = await valuesOf(workflow, input, inProcessParser);

    const values = preview.fields.map(({ target, blockKey, index, value }) => [
      [blockKey, index, target].filter((part) => part !== undefined).join('.'),
      typeof value === 'object' && 'markup' in value ? plainMarkup(value.markup) : value,
    ]);
    const markup = markupOf(tour);
    expect(Object.fromEntries(values)).toEqual({
      pageTitle: tour.title,
      region: tour.region,
      duration: tour.days.length,
      priceFrom: tour.price,
      departs: { date: tour.departs, timeZone: null },
      summary: tour.summary,
      introduction: markup.introduction,
      ...(extension === 'pdf' ? studioValuesOf(tour) : { [`${blockKey('itinerary')}.text`]: markup.itinerary }),
      [`${blockKey('included')}.heading`]: headingVaries ? tour.includedHeading : 'Included',
      [`${blockKey('included')}.text`]: markup.included,
      [`${blockKey('goodToKnow')}.text`]: markup.goodToKnow,
      [`${blockKey('stay')}.description`]: tour.stay,
      ...(isUploaded && { brochure: { media: 'sourceFile', name: input.name } }),
    });
    expect(preview.name).toBe(tour.title);
    expect(problems.filter(({ severity }) => severity !== 'info')).toEqual([]);
  });
});
