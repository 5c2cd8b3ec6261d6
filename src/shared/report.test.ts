import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { reportOf } from './report';

const cellFor = (name: string) =>
  Papa.parse<{ Page: string }>(reportOf([{ source: 'a.pdf', action: 'created', name, problems: [] }]), { header: true })
    .data[0]!.Page;

test.each(['=SUM(A1)', '+1', '-1', '@home', ' =1', '\t1', '＝1', '=1\n+2'])(
  '%j is not left to run as a formula',
  (name) => {
    expect(cellFor(name)).toBe(`'${name}`);
  },
);

test('commas, quotes, line breaks and accents come through, in a file that Excel reads as UTF-8', () => {
  expect(cellFor('Côte, "west"\nA-Z')).toBe('Côte, "west"\nA-Z');
  expect(reportOf([])).toMatch(/^\uFEFF"Source","Action",.*\r\n$/);
});
