import { error, problemOf, warning, type Problem } from '../../shared/problem';
import { isLive } from '../umbraco/content-tree';
import { goLive, variantOf, type PageState } from './page-state';
import { valuesNotOn } from './page-values';
import type { PlannedValue } from './plan-values';
import type { SitePage, Target } from './target';

/** Says how a page from an earlier run stands. Its values are never touched. */
export async function reviewPage(target: Target, page: SitePage, planned: PlannedValue[]): Promise<PageState> {
  const variant = variantOf(page, target);
  const name = variant?.name || (page.variants[0]?.name ?? '');
  const live = variant !== undefined && isLive(variant) && !page.isTrashed;
  const skipped = (problem: Problem): PageState => ({ action: 'skipped', name, live, problems: [problem] });

  if (page.isTrashed) {
    return skipped(
      warning('page-trashed', `"${name}" is in the recycle bin; restore it, or delete it to start again.`),
    );
  }
  if (!variant || variant.state === 'NotCreated') {
    return skipped(warning('page-in-other-culture', `"${name}" exists in another language, and was left as it is.`));
  }
  const differing = valuesNotOn(page.values, planned, target.language).map(({ label }) => label);
  if (differing.length > 0) {
    const fields = new Intl.ListFormat('en-GB').format(differing);
    return skipped(warning('page-differs', `"${name}" exists and was left as it is, though it differs in ${fields}.`));
  }
  if (live || !target.live) return { action: 'unchanged', name, live, problems: [] };

  // Publishing a draft that an editor has worked on, or taken down, is the editor's decision.
  if (variant.updateDate !== variant.createDate) {
    return skipped(warning('page-edited', `"${name}" has been edited on the site, so it was left as a draft.`));
  }
  try {
    if (!target.dryRun) await goLive(target, page.id);
    return { action: 'updated', name, live: true, problems: [] };
  } catch (thrown) {
    return skipped(error('not-published', `"${name}" is still a draft: ${problemOf(thrown).message}`));
  }
}
