import { parseArgs } from 'node:util';
import { FAMILIES } from './families';
import { makeDocument, missesIn, teachFrom, type Made } from './trial';

const SAMPLES = 10;
const UNSEEN = 20;
const SETUPS = [
  { title: '1 example alone', answered: 1, samples: 1 },
  { title: '1 example, 9 samples', answered: 1, samples: SAMPLES },
  { title: '3 examples, 7 samples', answered: 3, samples: SAMPLES },
];

const { values: options } = parseArgs({
  options: {
    seed: { type: 'string', default: '1' },
    trials: { type: 'string', default: '5' },
    only: { type: 'string', default: '' },
    misses: { type: 'boolean' },
  },
});

const share = ({ right, all }: { right: number; all: number }): string => `${((100 * right) / all).toFixed(1)}%`;
const totals = SETUPS.map(() => ({ right: 0, all: 0 }));
const table: Record<string, Record<string, string>> = {};

for (const family of FAMILIES.filter(({ name }) => name.includes(options.only))) {
  const scores = SETUPS.map(() => ({ right: 0, all: 0 }));
  let slowest = 0;
  for (let trial = 0; trial < Number(options.trials); trial++) {
    const documents: Made[] = [];
    for (let at = 0; at < SAMPLES + UNSEEN; at++)
      documents.push(await makeDocument(family, Number(options.seed) * 100_000 + trial * 100 + at));
    for (const [index, { title, answered, samples }] of SETUPS.entries()) {
      const started = performance.now();
      const workflow = await teachFrom(family, documents.slice(0, samples), answered);
      slowest = Math.max(slowest, performance.now() - started);
      for (const unseen of documents.slice(SAMPLES)) {
        const [misses, fields] = [await missesIn(workflow, unseen), Object.keys(unseen.values).length];
        for (const score of [scores[index], totals[index]])
          if (score) Object.assign(score, { right: score.right + fields - misses.length, all: score.all + fields });
        if (options.misses)
          for (const miss of misses)
            console.log(`${family.name}\t${title}\t${trial}\t${unseen.name}\t${JSON.stringify(miss)}`);
      }
    }
  }
  table[family.name] = {
    ...Object.fromEntries(scores.map((score, at) => [SETUPS[at]?.title, share(score)])),
    'slowest teaching': `${(slowest / 1000).toFixed(2)} s`,
  };
}
console.table({ ...table, all: Object.fromEntries(totals.map((score, at) => [SETUPS[at]?.title, share(score)])) });
