import type { SiteInfo } from '../../shared/site';
import type { UmbracoClient } from './client';

/** Signs in, or fails with a sentence that says what is wrong. */
export async function testConnection(client: UmbracoClient): Promise<SiteInfo> {
  const user = await client.call('GET /user/current', {});
  const { version } = await client.call('GET /server/information', {});
  return { baseUrl: client.baseUrl, version: version.replace(/\+.*/, ''), userName: user.name };
}
