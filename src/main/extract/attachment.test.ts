import { expect, test } from 'vitest';
import { Attachment } from './attachment';

test('a value stays with its own object, and with no copy of it', () => {
  const [notes, marks] = [new Attachment<object, string>(), new Attachment<object, string>()];
  const owner = { pages: 2 };
  notes.set(owner, 'first');
  notes.set(owner, 'second');
  expect([owner, { ...owner }, structuredClone(owner)].map((one) => notes.get(one))).toEqual([
    'second',
    undefined,
    undefined,
  ]);
  expect(marks.get(owner)).toBeUndefined();
  expect(owner).toStrictEqual({ pages: 2 });
});
