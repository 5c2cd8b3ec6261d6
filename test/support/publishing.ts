import { newParent } from '../../e2e/umbraco/pages';
import { blockKey } from '../../e2e/umbraco/seed/ids';
import type { TestSite } from '../../e2e/umbraco/start';
import type { SourceInput } from '../../src/main/extract/source-input';
import { listRuns } from '../../src/main/publish/history';
import { openSite } from '../../src/main/publish/site-store';
import { undoRun } from '../../src/main/publish/undo';
import { failedResult, type BatchOptions } from '../../src/main/studio/batch';
import { publishSources } from '../../src/main/studio/publish-sources';
import { connect } from '../../src/main/umbraco/client';
import type { Fetch } from '../../src/main/umbraco/exchange';
import { makeDestination } from '../../src/main/umbraco/make-destination';
import { newWorkflow } from '../../src/shared/new-workflow';
import { problemOf } from '../../src/shared/problem';
import type { Workflow } from '../../src/shared/workflow';
import { inProcessParser } from './in-process-parser';
import { tempFolder } from './temp-folder';

export async function collect<T>(items: AsyncIterable<T>) {
  const all: T[] = [];
  for await (const item of items) all.push(item);
  return all;
}

/** `computer` is a data folder: another one stands for another computer. */
type Choices = Partial<Omit<BatchOptions, 'fetch'>> & { name?: string; fetch?: Fetch; computer?: string };

/** Publishes with a workflow, under a parent page and from a computer of the test's own. */
export async function publisher(site: TestSite, workflow: Workflow) {
  const [parentId, data] = [await newParent(site), tempFolder()];
  const open = (computer = data, fetch?: Fetch) => openSite(site, computer, fetch, { retryMs: 5 });

  async function publishInput(input: SourceInput, { name, fetch, computer, ...options }: Choices = {}) {
    const sources = [{ source: input.name, id: input.name, open: async () => input, pageName: name }];
    const run = publishSources(open(computer, fetch), workflow, sources, {
      parentId,
      parser: inProcessParser,
      ...options,
    });
    const [result] = await collect(run).catch((thrown) => [failedResult(input.name, [problemOf(thrown)])]);
    // The workflow's own warnings are tested with the mapping.
    const problems = result!.problems.filter(({ code }) => !['source-missing', 'mandatory-empty'].includes(code));
    const kinds = Object.fromEntries((result!.differences ?? []).map(({ label, kind }) => [label, kind]));
    return { ...result!, id: result!.id!, problems, kinds, codes: problems.map(({ code }) => code) };
  }

  /** `back` counts the runs that came after the one to undo. */
  async function undo(back = 0, dryRun = false) {
    const [undone] = await collect(undoRun(open(), (await listRuns(open().store))[back]!.id, { dryRun }));
    return { action: undone?.action, codes: undone?.problems.map(({ code }) => code) };
  }
  return { client: connect(site), workflow, parentId, open, publishInput, undo };
}

export const markdown = (text: string, name = 'notes.md') => ({ name, bytes: new TextEncoder().encode(text) });

/**
 * A Markdown workflow for a blueprint.
 * `texts` are by target: `field`, or `block.field` with a seeded block's name. `$sourceFile` maps the file.
 */
export async function publishing(site: TestSite, blueprintId: string, texts: Record<string, string>) {
  const destination = await makeDestination(connect(site), blueprintId);
  const workflow = newWorkflow({ name: 'Notes', sourceType: 'markdown', mode: 'updoc', destination });
  workflow.map.mappings = Object.entries(texts).map(([path, text], at) => {
    const [target = '', block] = path.split('.').reverse();
    const source = text === '$sourceFile' ? text : `part-${at}.content`;
    return { source, enabled: true, destinations: [{ target, blockKey: block && blockKey(block) }] };
  });
  const { publishInput, ...rest } = await publisher(site, workflow);

  function publish({ file, edits, ...options }: Choices & { file?: string; edits?: object } = {}) {
    const parts = Object.values({ ...texts, ...edits }).map((text, at) => `# Part ${at}\n\n${text}\n`);
    return publishInput(markdown(parts.join('\n'), file), options);
  }
  return { ...rest, publish };
}
