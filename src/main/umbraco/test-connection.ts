import { Failure } from '../../shared/problem';
import type { SiteInfo } from '../../shared/site';
import type { UmbracoClient } from './client';

/** Signs in, or fails with a sentence that says what is wrong. */
export async function testConnection(client: UmbracoClient): Promise<SiteInfo> {
  const user = await client.call('GET /user/current', {});
  if (!user.allowedSections.includes('Umb.Section.Content')) {
    throw new Failure(
      'no-content-access',
      `The API user "${user.name}" signed in, but cannot reach the Content section: in the backoffice, add it to a group such as Editors.`,
    );
  }
  const { version } = await client.call('GET /server/information', {});
  return { baseUrl: client.baseUrl, version: version.replace(/\+.*/, ''), userName: user.name };
}
