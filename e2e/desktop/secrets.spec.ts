import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { tlsProxy } from '../../test/support/tls-proxy';
import { expect, skipWithoutUmbraco } from '../support/fixtures';
import { test } from './fixtures';

skipWithoutUmbraco();

const settingsIn = (scratch: string) => readFileSync(join(scratch, 'data/settings.json'), 'utf8');

test('with a keyring, a secret is sealed and serves the next launch', async ({ startApp, umbraco, scratch }) => {
  const { baseUrl, clientId, clientSecret } = umbraco;
  const first = await startApp();
  expect(await first.call('sites.connect', { baseUrl, clientId, clientSecret })).toMatchObject({ ok: true });
  expect((await first.act('seen')).fetched, 'requests through net.fetch').not.toEqual([]);
  await first.stop();
  expect(settingsIn(scratch)).not.toContain(clientSecret);

  const second = await startApp();
  expect((await second.call('sites.known')).value).toEqual({
    canKeepSecrets: true,
    sites: [{ baseUrl, clientId, secret: 'stored' }],
  });
  expect(await second.call('sites.connect', { baseUrl, clientId, clientSecret: '' })).toMatchObject({ ok: true });
});

test('without a keyring, a secret stays in memory and the window is told', async ({ startApp, umbraco, scratch }) => {
  const { baseUrl, clientId, clientSecret } = umbraco;
  const app = await startApp({ STAND_IN_NO_KEYRING: '1' });
  await app.call('sites.connect', { baseUrl, clientId, clientSecret });
  expect((await app.call('sites.known')).value).toMatchObject({ canKeepSecrets: false, sites: [{ secret: 'stored' }] });
  expect(JSON.parse(settingsIn(scratch)).sites).toEqual([{ baseUrl, clientId }]);
});

test('a self-signed site is reached once its certificate is trusted', async ({ startApp, umbraco }) => {
  const [app, proxy] = [await startApp(), await tlsProxy(umbraco.baseUrl)];
  const site = { baseUrl: proxy.baseUrl, clientId: umbraco.clientId, clientSecret: umbraco.clientSecret };
  expect([(await app.call('sites.connect', site)).problem.code, proxy.requests]).toEqual(['site-certificate', []]);
  const { fingerprint } = (await app.call('sites.certificate', site)).value;
  expect(await app.call('sites.connect', { ...site, fingerprint })).toMatchObject({ ok: true });
  proxy.stop();
});
