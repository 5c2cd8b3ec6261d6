import { expect, test } from 'vitest';
import { compilePattern, expandReplacement } from './dotnet-pattern';

test.each([
  ['^\\w+$', 'Café', 'a b'],
  ['\\bve\\b', 'a ve b', 'naïve'],
  ['^[\\w-]+$', 'né-e', 'a b'],
  ['^[\\w-.]+$', 'a.b-c', 'a,b'],
  ['^[^\\W\\d]+$', 'été', 'a1'],
  ['^[\\W_]+$', '_ !', 'a'],
  ['^[a-z-[aeiou]]+$', 'xyz', 'xaz'],
  ['^[]a]+$', ']a', 'b'],
  ['^[[(]', '[a', 'a'],
  ['a{b}]', 'a{b}]', 'ab'],
  ['^a{2,}$', 'aaa', 'a'],
  ['end$', 'end\n', 'end\nmore'],
  ['end\\z', 'end', 'end\n'],
  ['(?m)^two$', 'one\ntwo\nthree', 'one two'],
  ['(?s)a.b', 'a\nb', 'ab'],
  ['(?x) a \\  b # note', 'a b', 'ab'],
  ['(?-i)Day', 'Day', 'DAY'],
  ['(?i:day)(?#note) \\d', 'DAY 1', 'day x'],
  ["(?'n'\\d)\\k'n'", '11', '12'],
  ['(?>a+)b', 'aab', 'aac'],
  ['^\\p{IsGreek}+$', 'αβ', 'ab'],
  ['\\£\\:\\ \\"', '£: "', '£:"'],
])('%s matches as in .NET', (source, match, miss) => {
  const pattern = compilePattern(source, 'i');
  expect([pattern.test(match), pattern.test(miss)]).toEqual([true, false]);
});

test.each(['(', '[a', '*a', '\\q', 'a\\', 'a(?-i:B)'])('%s is refused by name', (source) => {
  expect(() => compilePattern(source, 'i')).toThrow(`The pattern “${source}” is not valid`);
});

test('replacements fill numbered and named groups and leave unknown ones', () => {
  expect(expandReplacement('$2 ${n} $& $$ $7', /(?<n>a)(b)/.exec('ab')!)).toBe('b a ab $ $7');
});
