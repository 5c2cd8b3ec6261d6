import { AxeBuilder } from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';
import { randomUUID } from 'node:crypto';
import { newParent } from '../umbraco/pages';
import type { TestSite } from '../umbraco/start';

/** Picks a row of one of the site's trees, which draw only the rows in view. The newest are at the end. */
export async function pickInTree(page: Page, label: string, name: string) {
  const tree = page.getByRole('treegrid', { name: label });
  const row = tree.getByRole('row').filter({ hasText: name });
  await tree.getByRole('row').nth(1).waitFor();
  await tree.evaluate((list) => list.scrollTo(0, list.scrollHeight));
  await row.click();
}

/** A parent page of the test's own. */
export async function namedParent(site: TestSite) {
  const name = `Tours-${randomUUID().slice(0, 8)}`;
  return { name, id: await newParent(site, name) };
}

/** Checks the open dialog, or else the screen, in both themes. */
export async function expectAccessible(page: Page) {
  const scope = (await page.getByRole('dialog').count()) > 0 ? '[role=dialog]' : 'main';
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme });
    await page.evaluate(() =>
      Promise.allSettled(
        document
          .getAnimations()
          .filter((one) => one instanceof CSSTransition)
          .map((one) => one.finished),
      ),
    );
    const { violations } = await new AxeBuilder({ page })
      .options({ resultTypes: ['violations'] })
      .include(scope)
      .setLegacyMode()
      .analyze();
    const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
    expect(
      serious.map(({ id, nodes }) => [id, nodes.map(({ html }) => html)]),
      colorScheme,
    ).toEqual([]);
  }
}
