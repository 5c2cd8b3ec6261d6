import { problemOf, type Problem } from '../../shared/problem';
import type { PublishResult } from '../../shared/publishing';
import type { Workflow } from '../../shared/workflow';
import { RunLog, type Journal } from '../publish/history';
import type { OpenSite } from '../publish/site-store';
import { prepareTarget } from '../publish/target';
import { Batch, failedResult, type BatchOptions, type BatchSource, type Ready } from './batch';
import { valuesOf } from './source-values';
import { pictureReader } from './read-pictures';

/** Enough to keep the parsers busy while a page is written, and few enough to hold in memory. */
const READ_AHEAD = 4;

const NO_JOURNAL: Journal = { note: () => Promise.reject(new Error('A dry run tried to write.')) };

/** Keeps only what publishing needs of the evaluation. */
async function read(workflow: Workflow, { open, pageName }: BatchSource, options: BatchOptions): Promise<Ready> {
  const input = await open();
  const evaluation = await valuesOf(workflow, input, options.parser, options);
  return {
    input,
    preview: { ...evaluation.preview, name: pageName ?? evaluation.preview.name },
    readPicture: pictureReader(workflow, input, options),
    problems: [...evaluation.problems, ...((await options.review?.(evaluation, input)) ?? [])],
  };
}

/**
 * One result a source, in order; a bad source stops no other.
 * Throws before the first result, with nothing changed, if the site, blueprint or parent rules out every page.
 */
export async function* publishSources(
  site: OpenSite,
  workflow: Workflow,
  sources: BatchSource[],
  options: BatchOptions,
): AsyncGenerator<PublishResult> {
  const target = await prepareTarget(site, workflow, options);
  const about = {
    workflow: workflow.identity.Name || workflow.identity.Alias,
    parent: target.parentName,
    live: Boolean(options.live),
  };
  const log = options.dryRun ? null : await RunLog.begin(site.store, about);
  if (log) options.onRunStarted?.(log.summary.id);
  const batch = new Batch(target, options);
  const ahead: Promise<Ready | Problem>[] = [];

  async function resultOf(source: BatchSource, at: number): Promise<PublishResult> {
    const stopped = batch.stopped();
    if (stopped) return { source: source.source, ...stopped };
    for (const next of sources.slice(at + ahead.length, at + READ_AHEAD))
      ahead.push(read(workflow, next, options).catch(problemOf));
    const ready = await ahead.shift();
    if (!ready || batch.stopped()) return resultOf(source, at);
    if ('severity' in ready) return failedResult(source.source, [ready]);
    return batch.publish(source, ready, log?.journalFor(source.source) ?? NO_JOURNAL);
  }

  try {
    for (const [at, source] of sources.entries()) {
      const result = await resultOf(source, at);
      log?.add(result);
      yield result;
    }
  } finally {
    await log?.finish();
  }
}
