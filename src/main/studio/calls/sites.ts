import { randomUUID } from 'node:crypto';
import type { SiteCalls } from '../../../shared/api/sites';
import { Failure, isError } from '../../../shared/problem';
import { fetchBlueprint } from '../../umbraco/blueprint';
import { connect, type UmbracoClient } from '../../umbraco/client';
import { allowsChild, listChildren } from '../../umbraco/content-tree';
import { siteAddress } from '../../umbraco/site-address';
import { testConnection } from '../../umbraco/test-connection';
import { validateWorkflow } from '../../workspace/validate';
import type { Context, Handlers } from '../context';
import { evaluate } from '../evaluate';
import { publishEvaluation } from '../publish-sources';
import { SiteSecrets } from '../site-secrets';

export function siteCalls({ capabilities, settings, sources, parser }: Context): Handlers<SiteCalls> {
  const secrets = new SiteSecrets(capabilities, settings);
  const clients = new Map<string, UmbracoClient>();

  function clientOf(siteId: string): UmbracoClient {
    const client = clients.get(siteId);
    if (!client) throw new Failure('site-not-connected', 'Connect to the site first.');
    return client;
  }

  return {
    'sites.known': async () => ({ sites: await secrets.known(), canKeepSecrets: await secrets.canKeep() }),

    async 'sites.connect'({ baseUrl, clientId, clientSecret }) {
      const site = { baseUrl: siteAddress(baseUrl), clientId: clientId.trim() };
      const typed = clientSecret.trim();
      const client = connect({ ...site, clientSecret: typed || (await secrets.secretOf(site)) }, capabilities.fetch);
      const info = await testConnection(client);
      await secrets.keep(site, typed);
      const siteId = randomUUID();
      clients.set(siteId, client);
      return { ...info, siteId };
    },

    'sites.children': ({ siteId, parentId, blueprintId }) => listChildren(clientOf(siteId), parentId, blueprintId),

    async 'sites.rootAcceptsPage'({ siteId, blueprintId }) {
      const client = clientOf(siteId);
      return allowsChild(client, null, (await fetchBlueprint(client, blueprintId)).documentType.id);
    },

    async 'sites.createPage'({ siteId, workflow, sourceId, parentId, name, live }) {
      const fault = validateWorkflow(workflow).find(isError);
      if (fault) throw Failure.from(fault);
      const input = await sources.read(sourceId);
      const evaluation = await evaluate(workflow, input, parser);
      return publishEvaluation(clientOf(siteId), workflow, input, evaluation, { parentId, name, live });
    },
  };
}
