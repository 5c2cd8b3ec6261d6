import type { Evaluation } from '../../shared/evaluation';
import { Failure, isError, problemOf, type Problem } from '../../shared/problem';
import type { PublishOptions, PublishResult } from '../../shared/publishing';
import type { Workflow } from '../../shared/workflow';
import { openSource } from '../extract/open-source';
import type { Parser } from '../extract/parsed-source';
import type { SourceInput } from '../extract/source-input';
import { pageIdFor, publishPage } from '../publish/publish-page';
import { prepareTarget, type Target } from '../publish/target';
import type { UmbracoClient } from '../umbraco/client';
import { evaluate, type EvaluateOptions } from './evaluate';

type Evaluated = Pick<Evaluation, 'preview' | 'problems'>;

export const failedResult = (source: string, problems: Problem[]): PublishResult => ({
  source,
  action: 'failed',
  problems,
});

async function publishTo(target: Target, input: SourceInput, { preview, problems }: Evaluated): Promise<PublishResult> {
  if (problems.some(isError)) return failedResult(input.name, problems);
  try {
    const page = await publishPage(target, input, preview);
    // The site's own validation has spoken on required fields, and it knows the blueprint's values.
    const standing = problems.filter(({ code }) => page.action !== 'created' || code !== 'mandatory-empty');
    return { source: input.name, ...page, problems: [...standing, ...page.problems] };
  } catch (thrown) {
    return failedResult(input.name, [...problems, problemOf(thrown)]);
  }
}

/** Creates the page that a person has previewed, and perhaps renamed. Every fault comes back as a result. */
export async function publishEvaluation(
  client: UmbracoClient,
  workflow: Workflow,
  input: SourceInput,
  { preview, problems }: Evaluated,
  options: PublishOptions & { name?: string } = {},
): Promise<PublishResult> {
  try {
    const target = await prepareTarget(client, workflow, options);
    return await publishTo(target, input, { preview: { ...preview, name: options.name ?? preview.name }, problems });
  } catch (thrown) {
    return failedResult(input.name, [problemOf(thrown)]);
  }
}

/**
 * One result a source, in order; a bad source stops no other.
 * Throws before the first result, with nothing changed, if the site, blueprint or parent rules out every page.
 */
export async function* publishSources(
  client: UmbracoClient,
  workflow: Workflow,
  sources: string[],
  parser: Parser,
  options: PublishOptions & EvaluateOptions = {},
): AsyncGenerator<PublishResult> {
  const target = await prepareTarget(client, workflow, options);
  const claims = new Map<string, string>();

  function claimPage(input: SourceInput, { preview }: Evaluated): void {
    const id = pageIdFor(target, input, preview);
    const place = input.path ?? input.name;
    const first = claims.get(id) ?? place;
    if (first !== place) {
      const shared = workflow.studio?.keyField ?? (input.url ? 'address' : 'file name');
      throw new Failure('same-page', `${place} has the same ${shared} as ${first}, so they would be one page.`);
    }
    claims.set(id, place);
  }

  async function publishOne(source: string): Promise<PublishResult> {
    const input = await openSource(source);
    const evaluation = await evaluate(workflow, input, parser, options);
    if (!evaluation.problems.some(isError)) claimPage(input, evaluation);
    return { ...(await publishTo(target, input, evaluation)), source };
  }

  for (const source of sources) yield publishOne(source).catch((thrown) => failedResult(source, [problemOf(thrown)]));
}
