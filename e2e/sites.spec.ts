import { tlsProxy } from '../test/support/tls-proxy';
import { expect, skipWithoutUmbraco, test } from './support/fixtures';
import { expectAccessible } from './support/site-window';
import { freePort } from './umbraco/start';

skipWithoutUmbraco();

test('each fault of a connection gives its cause, and two named sites are kept', async ({
  openStudio,
  studio,
  page,
  umbraco,
}) => {
  const proxy = await tlsProxy(umbraco.baseUrl);
  async function connectTo(address: string) {
    await page.getByLabel('Site address').fill(address);
    await studio.button('Connect').click();
  }
  async function enter(name: string, secret: string) {
    await page.getByLabel('Name', { exact: true }).fill(name);
    await page.getByLabel('Client ID').fill(umbraco.clientId);
    await page.getByLabel('Client secret').fill(secret);
  }
  await openStudio();
  await studio.button('No site connected').click();
  await studio.button('How to create an API user').click();
  await expect(page.getByRole('dialog', { name: 'How to create an API user' })).toContainText('Client Credentials');
  await page.keyboard.press('Escape');

  await enter('Live', 'wrong');
  await connectTo('http://cms.invalid');
  await expect(page.getByRole('alert')).toContainText('Use https');
  await connectTo(`http://127.0.0.1:${await freePort()}`);
  await expect(page.getByRole('alert')).toContainText('nothing is listening at that address');
  await connectTo(umbraco.baseUrl);
  await expect(page.getByRole('alert')).toContainText('refused the client secret');
  await enter('Live', umbraco.clientSecret);
  await page.keyboard.press('Enter');

  await studio.statusBar().getByRole('button', { name: 'Live' }).click();
  await studio.button('New site').click();
  await enter('Staging', umbraco.clientSecret);
  await connectTo(proxy.baseUrl);
  await expect(page.getByText(proxy.fingerprint)).toBeVisible();
  expect(proxy.requests).toEqual([]);
  await expectAccessible(page);
  await studio.button('Trust it for this site').click();

  await studio.statusBar().getByRole('button', { name: 'Staging' }).click();
  await page.getByRole('group', { name: 'Sites' }).getByRole('button', { name: 'Live' }).click();
  await expect(page.getByLabel('Client secret')).toHaveValue('');
  await studio.button('Connect').click();
  await expect(studio.statusBar()).toContainText('Live');
  proxy.stop();
});
