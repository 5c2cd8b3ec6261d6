import { expect, test } from 'vitest';
import { parseUrlList } from './url-list';

const [A, B] = ['https://example.org/a,b;c?d=1', 'https://www.example.org/b'];

test.each([
  ['one a line, with commas inside', `${A}\r\n${B}`, 'list.txt'],
  ['with blanks, comments and a repeat', `# Tours\n\n  ${A} \r${B}\n${A}\n`, 'list.txt'],
  ['under a heading', `URL\n${A}\n${B}`, 'list.txt'],
  ['as a bulleted list, one without its scheme', `- <${A}>\n2. www.example.org/b`, 'list.txt'],
  ['pasted from a spreadsheet', `Coast\t${A}\nFells\t${B}`, 'the list'],
  ['as CSV with a heading', `Our tours\n\nTitle,Address\n"Coast, west","${A}"\n,\nFells,${B}`, 'list.csv'],
  ['as CSV with semicolons and none', `sep=;\n"${A}";Coast\n${B};Fells`, 'list.csv'],
])('reads addresses %s', (_, text, name) => expect(parseUrlList(text, name)).toEqual([A, B]));

test.each([
  [`${A}\n\nnotes.pdf`, /Line 3 of list.txt .*"notes.pdf"/],
  [`ftp://example.org/a\n${A}`, /Line 1/],
  [`${A} ${B}`, /Line 1 of list.txt is not one/],
  ['\n# Nothing\n', /no address in list.txt/],
])('refuses %j', (text, cause) => expect(() => parseUrlList(text, 'list.txt')).toThrow(cause));
