import type { SiteCalls } from '../../../shared/api/sites';
import { problemOf } from '../../../shared/problem';
import { openSite } from '../../publish/site-store';
import { fetchBlueprint } from '../../umbraco/blueprint';
import { fingerprintOf, readCertificate } from '../../umbraco/certificate';
import type { UmbracoClient } from '../../umbraco/client';
import { listChildren, listMediaFolders } from '../../umbraco/content-tree';
import { listBlueprints, listBlueprintsUnder } from '../../umbraco/list-blueprints';
import { makeDestination } from '../../umbraco/make-destination';
import { siteAddress } from '../../umbraco/site-address';
import { testConnection } from '../../umbraco/test-connection';
import type { Context, Handlers } from '../context';
import { SiteSecrets } from '../site-secrets';
import { withDestination } from '../update-destination';

/** A workspace may hold workflows for other sites, whose blueprints this one lacks. */
async function typesOf(client: UmbracoClient, blueprintIds: string[]): Promise<string[]> {
  const typeOf = (id: string): Promise<string> =>
    fetchBlueprint(client, id).then(
      ({ documentType }) => documentType.id,
      (thrown: unknown) =>
        ['blueprint-missing', 'bad-id'].includes(problemOf(thrown).code) ? '' : Promise.reject(thrown),
    );
  return Promise.all(blueprintIds.map(typeOf));
}

export function siteCalls({ capabilities, settings, sites }: Context): Handlers<SiteCalls> {
  const secrets = new SiteSecrets(capabilities, settings);
  const clientOf = (siteId: string): UmbracoClient => sites.get(siteId).client;

  return {
    'sites.known': async () => ({ sites: await secrets.known(), canKeepSecrets: await secrets.canKeep() }),

    async 'sites.connect'({ name, baseUrl, clientId, clientSecret, fingerprint }) {
      const site = {
        baseUrl: siteAddress(baseUrl),
        clientId: clientId.trim(),
        name: name?.trim() || undefined,
        fingerprint: fingerprint ? fingerprintOf(fingerprint) : undefined,
      };
      const typed = clientSecret.trim();
      const credentials = { ...site, clientSecret: typed || (await secrets.secretOf(site)) };
      const opened = openSite(credentials, capabilities.dataFolder, capabilities.fetch);
      const info = await testConnection(opened.client);
      const languages = await opened.client.list('GET /language', {});
      await secrets.keep(site, typed);
      return { ...site, ...info, languages, siteId: sites.add(opened) };
    },

    'sites.forget': (site) => secrets.forget(site),

    'sites.certificate': ({ baseUrl }) => readCertificate(siteAddress(baseUrl)),

    'sites.blueprints': ({ siteId }) => listBlueprints(clientOf(siteId)),

    'sites.blueprintsUnder': ({ siteId, parentId }) => listBlueprintsUnder(clientOf(siteId), parentId),

    'sites.destination': ({ siteId, blueprintId }) => makeDestination(clientOf(siteId), blueprintId),

    'sites.withBlueprint': async ({ siteId, workflow, blueprintId }) =>
      withDestination(workflow, await makeDestination(clientOf(siteId), blueprintId)),

    'sites.children': async ({ siteId, parentId, blueprintIds }) =>
      listChildren(clientOf(siteId), parentId, ...(await typesOf(clientOf(siteId), blueprintIds))),

    'sites.mediaFolders': ({ siteId, parentId }) => listMediaFolders(clientOf(siteId), parentId),
  };
}
