import type { PublishingCalls } from '../../../shared/api/publishing';
import { Failure, isError } from '../../../shared/problem';
import type { PublishResult, UndoResult } from '../../../shared/publishing';
import { isSourceName } from '../../extract/open-source';
import { decodeText } from '../../io/decode-text';
import { requestFor } from '../../publish/create-page';
import { listRuns, resultsOfRun } from '../../publish/history';
import { pageIdFor } from '../../publish/publish-page';
import { describeTarget } from '../../publish/target';
import { undoRun } from '../../publish/undo';
import { parseUrlList } from '../../publish/url-list';
import { planPage } from '../../publish/wanted-page';
import { validateWorkflow } from '../../workspace/validate';
import type { Context, Handlers } from '../context';
import { valuesOf } from '../source-values';
import { fitReviewer } from '../fit';
import { Jobs } from '../jobs';
import { publishSources } from '../publish-sources';
import { pictureReader } from '../read-pictures';

export function publishingCalls(context: Context): Handlers<PublishingCalls> {
  const { sites, sources, parser, closing, chores } = context;
  const { fetch } = context.capabilities;
  const [batches, undoings] = [new Jobs<PublishResult>(chores), new Jobs<UndoResult>(chores)];
  const orClosing = (signal: AbortSignal): AbortSignal => AbortSignal.any([signal, closing.signal]);

  return {
    'publish.addUrls': ({ name, list }) =>
      parseUrlList(typeof list === 'string' ? list : decodeText(list).text, name).map((url) =>
        sources.addUrl(url, fetch),
      ),

    'publish.sourceNames': ({ sourceType, names }) => names.filter((name) => isSourceName(name, sourceType)),

    async 'publish.request'({ siteId, workflow, sourceId, options }) {
      const target = await describeTarget(sites.get(siteId), workflow, options);
      const input = await sources.read(sourceId);
      const { preview } = await valuesOf(workflow, input, parser);
      const source = { input, preview, readPicture: pictureReader(workflow, input, { ...options, parser, fetch }) };
      const page = await planPage(target, pageIdFor(target, input, preview), preview.name, source);
      return JSON.stringify(requestFor(target, page), null, 2);
    },

    'publish.start'({ siteId, workflow, sources: handles, options, decisions, claimed }) {
      const fault = validateWorkflow(workflow).find(isError);
      if (fault) throw Failure.from(fault);
      const site = sites.get(siteId);
      const batch = handles.map(({ id, name, pageName }) => ({
        id,
        source: name,
        pageName,
        open: () => sources.readAfresh(id),
      }));
      return batches.start((signal) =>
        publishSources(site, workflow, batch, {
          ...options,
          decisions,
          claimed,
          review: fitReviewer(context.workspace.folder, workflow, parser),
          parser,
          fetch,
          signal: orClosing(signal),
        }),
      );
    },

    'publish.progress': ({ jobId }) => batches.progress(jobId),

    'publish.cancel'({ jobId }) {
      batches.cancel(jobId);
      undoings.cancel(jobId);
    },

    'history.runs': ({ siteId }) => listRuns(sites.get(siteId).store),

    'history.results': ({ siteId, runId }) => resultsOfRun(sites.get(siteId).store, runId),

    'history.undo'({ siteId, runId, dryRun }) {
      const site = sites.get(siteId);
      return undoings.start((signal) => undoRun(site, runId, { dryRun, signal: orClosing(signal) }));
    },

    'history.progress': ({ jobId }) => undoings.progress(jobId),
  };
}
