import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { inOrder } from './in-order';

test('results keep the order given, with several but not all items in hand at once', async () => {
  let [running, most] = [0, 0];
  const results: number[] = [];
  async function work(delay: number) {
    most = Math.max(most, ++running);
    await setTimeout(delay);
    running--;
    return delay;
  }
  for await (const result of inOrder([20, 1, 9, 0, 5, 2], 3, work)) results.push(result);
  expect(results).toEqual([20, 1, 9, 0, 5, 2]);
  expect(most).toBe(3);
});
