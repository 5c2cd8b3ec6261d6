import type { PublishResult } from '../../shared/publishing';
import type { SitePage, Target } from './target';

/** What a step of publishing has to say of its page. */
export type PageState = Required<Pick<PublishResult, 'action' | 'name' | 'live' | 'problems'>>;

export const variantOf = (page: SitePage, { culture }: Target): SitePage['variants'][number] | undefined =>
  page.variants.find((variant) => !variant.segment && (variant.culture ?? null) === culture);

export async function goLive({ client, culture }: Target, id: string): Promise<void> {
  await client.call('PUT /document/{id}/publish', { id, body: { publishSchedules: [{ culture }] } });
}
