import { randomUUID } from 'node:crypto';
import { expect, onTestFinished, test } from 'vitest';
import { newParent } from '../../e2e/umbraco/pages';
import { BUILT_IN } from '../../e2e/umbraco/seed/data-types';
import { documentType } from '../../e2e/umbraco/seed/document-type';
import { listBlueprints } from '../../src/main/umbraco/list-blueprints';
import { connect } from '../../src/main/umbraco/client';
import { testConnection } from '../../src/main/umbraco/test-connection';
import { publishing } from '../support/publishing';
import { describeWithSite } from '../support/site';
import { resultsOf, runOnSite } from '../support/site-cli';
import { studioFolder, testStudio } from '../support/studio';
import { tlsProxy } from '../support/tls-proxy';
import { example } from '../support/tours';

describeWithSite('connecting', (site) => {
  async function selfSigned() {
    const proxy = await tlsProxy(site.baseUrl);
    onTestFinished(proxy.stop);
    return proxy;
  }

  test('the command line names a self-signed certificate, and publishes once it is trusted', async () => {
    const { baseUrl, fingerprint, requests } = await selfSigned();
    const args = [
      'publish',
      example('walkingTourWord'),
      example('walkingTourWord/samples/coast-path.docx'),
      '--parent',
      await newParent(site),
      '--json',
    ];
    const refused = await runOnSite(site, args, { UMBRACO_BASE_URL: baseUrl });
    expect([refused.status, requests]).toEqual([1, []]);
    expect(refused.stderr).toContain(`UMBRACO_CERT_FINGERPRINT=${fingerprint}`);
    const { stdout } = await runOnSite(site, args, {
      UMBRACO_BASE_URL: baseUrl,
      UMBRACO_CERT_FINGERPRINT: fingerprint.toLowerCase().replaceAll(':', ''),
    });
    expect(resultsOf(stdout)).toMatchObject([{ action: 'created', problems: [] }]);
  });

  test('trust holds for one site and one certificate, and is checked before anything is sent', async () => {
    const [first, other] = [await selfSigned(), await selfSigned()];
    const client = connect({ ...site, ...first });
    expect((await testConnection(client)).version).toBe('18.3.2');
    await expect(testConnection(connect({ ...site, baseUrl: first.baseUrl }))).rejects.toThrow('not trusted');
    await expect(testConnection(connect({ ...site, ...other, fingerprint: first.fingerprint }))).rejects.toThrow(
      'another certificate',
    );
    expect(other.requests).toEqual([]);

    await first.changeCertificate();
    first.requests.length = 0;
    await expect(testConnection(client)).rejects.toThrow('another certificate');
    expect(first.requests).toEqual([]);
  });

  test('named sites are kept apart, and a kept secret does not follow a changed certificate', async () => {
    const proxy = await selfSigned();
    const { call } = await testStudio(studioFolder(), 'workspace', { fetch });
    const { clientId, clientSecret } = site;
    const staging = { name: 'Staging', baseUrl: proxy.baseUrl, clientId, fingerprint: proxy.fingerprint };
    await call('sites.connect', { ...staging, clientSecret });
    await call('sites.connect', { name: 'Live', baseUrl: site.baseUrl, clientId, clientSecret });
    expect((await call('sites.known')).sites).toMatchObject([{ name: 'Live', fingerprint: undefined }, staging]);
    const { siteId } = await call('sites.connect', { ...staging, clientSecret: '' });
    expect(await call('sites.blueprints', { siteId })).toContainEqual(
      expect.objectContaining({ name: 'Walking Tour by day', documentTypeName: 'Walking Tour' }),
    );

    const fingerprint = await proxy.changeCertificate();
    await expect(call('sites.connect', { ...staging, fingerprint, clientSecret: '' })).rejects.toThrow(
      'Enter the client secret',
    );
    await call('sites.forget', staging);
    await expect(call('sites.connect', { ...staging, clientSecret: '' })).rejects.toThrow('Enter the client secret');
    expect((await call('sites.known')).sites).toMatchObject([{ name: 'Live' }]);
  });

  async function apiUserIn(groupAlias: string) {
    const admin = connect(site);
    const groups = (await admin.send('GET', '/user-group')) as { items: { id: string; alias: string }[] };
    const [id, email] = [randomUUID(), `${randomUUID()}@example.org`];
    const userGroupIds = groups.items.filter(({ alias }) => alias === groupAlias).map((group) => ({ id: group.id }));
    await admin.send('POST', '/user', { id, kind: 'Api', name: 'Importer', email, userName: email, userGroupIds });
    const credentials = { clientId: `umbraco-back-office-${id}`, clientSecret: randomUUID() };
    await admin.send('POST', `/user/${id}/client-credentials`, credentials);
    return credentials;
  }

  test('an API user without the Content section is told what it lacks', async () => {
    await expect(testConnection(connect({ ...site, ...(await apiUserIn('translator')) }))).rejects.toThrow(
      'cannot reach the Content section',
    );
  });

  test('an API user among the editors can list blueprints, create, update and undo', async () => {
    const credentials = await apiUserIn('editor');
    expect(await listBlueprints(connect({ ...site, ...credentials }))).toContainEqual(
      expect.objectContaining({ name: 'Every editor' }),
    );
    const texts = { pageTitle: randomUUID(), original: '$sourceFile' };
    const { publish, undo } = await publishing({ ...site, ...credentials }, site.ids.articleBlueprint, texts);
    expect(await publish({ live: true })).toMatchObject({ action: 'created', live: true, codes: [] });
    expect(await publish({ live: true, update: true, edits: { pageTitle: 'New' } })).toMatchObject({
      action: 'updated',
      codes: [],
    });
    expect([(await undo()).action, (await undo(1)).action]).toEqual(['restored', 'trashed']);
  });

  test('a page gets its type’s default template, and keeps it through an update', async () => {
    const client = connect(site);
    const [alias, template, blueprintId] = [`viewed${randomUUID().slice(0, 8)}`, { id: randomUUID() }, randomUUID()];
    await client.send('POST', '/template', { ...template, name: alias, alias, content: '' });
    const type = documentType({
      alias,
      name: alias,
      icon: 'icon-lab',
      allowedAsRoot: true,
      layout: { Content: [['pageTitle', 'Title', BUILT_IN.text]] },
    });
    await client.send('POST', '/document-type', { ...type, allowedTemplates: [template], defaultTemplate: template });
    onTestFinished(async () => void (await client.send('DELETE', `/document-type/${type.id}`)));
    await client.send('POST', '/document-blueprint', {
      id: blueprintId,
      documentType: { id: type.id },
      values: [],
      variants: [{ name: alias }],
    });

    const { publish } = await publishing(site, blueprintId, { pageTitle: alias });
    await publish({ parentId: null, file: `${alias}.md` });
    const { id, action } = await publish({
      parentId: null,
      file: `${alias}.md`,
      update: true,
      edits: { pageTitle: 'New' },
    });
    expect([action, (await client.call('GET /document/{id}', { id })).template]).toEqual(['updated', template]);
  });
});
