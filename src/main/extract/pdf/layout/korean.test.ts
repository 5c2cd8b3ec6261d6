import { expect, test } from 'vitest';
import { spacingHabits, startsWithParticle } from './korean';

const isOneWord = spacingHabits([
  '여행을 떠나는 사람은 바다를 보고 산에 오른다',
  '산을 보는 여행은 바다에 가는 길을 지난다',
]);

test.each([
  ['여', '행을', true],
  ['마을', '을', true],
  ['기차', '는', true],
  ['마을을', '찾는다', false],
  ['걷는', '사람은', false],
])('%s and %s are one word: %s', (head, tail, expected) => {
  expect(isOneWord(head, tail)).toBe(expected);
});

test('a particle on its own belongs to the word before, in whatever script', () => {
  expect(['와 같이', '에서 본다', '와인을 마신다'].map(startsWithParticle)).toEqual([true, true, false]);
});
