import { afterAll, beforeAll, describe } from 'vitest';
import { startUmbraco, whyNoUmbraco, type TestSite } from '../../e2e/umbraco/start';

const obstacle = whyNoUmbraco();

/** Tests that need the real Umbraco. `site` is filled in before the first of them runs. */
export function describeWithSite(title: string, define: (site: TestSite) => void) {
  if (obstacle) process.stderr.write(`Skipped "${title}": ${obstacle}\n`);
  describe.skipIf(obstacle)(title, () => {
    const site = {} as TestSite;
    beforeAll(async () => void Object.assign(site, await startUmbraco()), 900_000);
    afterAll(() => site.stop?.());
    define(site);
  });
}
