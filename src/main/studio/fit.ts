import { join } from 'node:path';
import type { SourceValues } from '../../shared/evaluation';
import { isError, warning, type Problem } from '../../shared/problem';
import { mappedTargets } from '../../shared/targets';
import type { Workflow } from '../../shared/workflow';
import type { Parser } from '../extract/parsed-source';
import type { SourceInput } from '../extract/source-input';
import { listWorkflows } from '../workspace/list-workflows';
import { loadWorkflow } from '../workspace/load-workflow';
import { gapsOf } from './check-samples';
import { valuesOf, type EvaluateOptions } from './source-values';

const POOR_FIT = 0.6;
const CLEARLY_BETTER = 0.2;

/** How many of the mapped fields are filled by their own rule, which a fallback's guess is not. */
function fitOf(
  workflow: Workflow,
  { preview, problems }: SourceValues,
): { filled: number; all: number; share: number } {
  const all = mappedTargets(workflow).length;
  const filled =
    all - gapsOf(workflow, preview).length - problems.filter(({ code }) => code === 'fallback-used').length;
  return { filled, all, share: all === 0 ? 0 : filled / all };
}

async function runnableWorkflows(workspace: string): Promise<Workflow[]> {
  const summaries = await listWorkflows(workspace).catch(() => []);
  const usable = summaries.filter(({ isComplete, problems }) => isComplete && !problems.some(isError));
  return Promise.all(usable.map(async ({ alias }) => (await loadWorkflow(join(workspace, alias))).workflow));
}

/** Gives the warning for a source that fits a workflow badly, naming one in the workspace that fits better. */
export function fitReviewer(
  workspace: string,
  workflow: Workflow,
  parser: Parser,
  options?: EvaluateOptions,
): (evaluation: SourceValues, input: SourceInput) => Promise<Problem[]> {
  let others: Promise<Workflow[]> | undefined;
  return async (evaluation, input) => {
    const fit = fitOf(workflow, evaluation);
    if (fit.all === 0 || fit.share >= POOR_FIT) return [];
    let best = { ...fit, share: Math.max(POOR_FIT, fit.share + CLEARLY_BETTER), name: '' };
    for (const other of await (others ??= runnableWorkflows(workspace))) {
      // A workflow for another type of source refuses it, and so does not fit.
      const tried = await valuesOf(other, input, parser, options).then(
        (result) => fitOf(other, result),
        () => undefined,
      );
      if (tried && (tried.share > best.share || (tried.share === best.share && tried.filled > best.filled)))
        best = { ...tried, name: other.identity.Name };
    }
    const better = best.name && `; the workflow “${best.name}” fills ${best.filled} of its ${best.all}`;
    return [
      warning(
        'poor-fit',
        `${input.name} fits this workflow badly: it fills ${fit.filled} of ${fit.all} mapped fields${better}.`,
        { file: input.name },
      ),
    ];
  };
}
