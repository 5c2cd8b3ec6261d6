import { expect, test, vi } from 'vitest';
import { memoise } from './memoise';

test('computes each key once, even to undefined, until there are too many', () => {
  const compute = vi.fn((key: string) => (key === 'a' ? undefined : key.toUpperCase()));
  const known = memoise(compute, 2);
  expect([...'ababca'].map(known)).toEqual([undefined, 'B', undefined, 'B', 'C', undefined]);
  expect(compute.mock.calls.join('')).toBe('abca');
});
