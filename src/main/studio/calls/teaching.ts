import { join } from 'node:path';
import type { TeachingCalls } from '../../../shared/api/teaching';
import { SAMPLES_FOLDER } from '../../../shared/workflow';
import { checkSamples } from '../check-samples';
import type { Context, Handlers } from '../context';
import { cancelled } from '../engine/engine';
import { fetchPage } from '../fetch-page';
import { openSample } from '../source-shelf';
import { workflowFolder } from '../workflow-folder';

export function teachingCalls(context: Context): Handlers<TeachingCalls> {
  const { engines, parser, sites } = context;
  let cancellations = 0;

  return {
    'teach.learn': (input) => engines.teaching.run('teach.learn', input),

    async 'teach.fromPage'({ alias, workflow, sample, siteId, pageId }) {
      const before = cancellations;
      const page = await fetchPage(sites.get(siteId).client, workflow, pageId);
      if (cancellations !== before) throw cancelled();
      return engines.teaching.run('teach.fromPage', { alias, sample, page });
    },

    'teach.draft': (input) => engines.teaching.run('teach.draft', input),

    'teach.cancel'() {
      cancellations++;
      return engines.teaching.stop();
    },

    async 'samples.check'({ alias, workflow, approve = [] }) {
      const workspace = context.workspace.folder;
      const folder = await workflowFolder(workspace, alias);
      return checkSamples(folder, workflow, parser, {
        approves: (sample) => approve.includes(sample),
        open: (name) => openSample(workspace, join(folder, SAMPLES_FOLDER, name)),
      });
    },

    'samples.nearestMiss': (input) => engines.background.run('samples.nearestMiss', input),
  };
}
