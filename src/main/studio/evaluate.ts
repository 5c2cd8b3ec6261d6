import { areasOf, elementsOfArea, type AreaDetection } from '../../shared/element';
import type { Evaluation } from '../../shared/evaluation';
import type { SourceType } from '../../shared/files/identity-file';
import type { PagePreview } from '../../shared/page-preview';
import { error, Failure, isError, uniqueProblems } from '../../shared/problem';
import { sectionsOf } from '../../shared/section';
import { modeOf, sourceTypeOf, type Workflow } from '../../shared/workflow';
import type { ParsedSource, Parser } from '../extract/parsed-source';
import { elementsOfSource } from '../extract/sample-extraction';
import type { SourceInput } from '../extract/source-input';
import { linkMappings, type Offer } from '../map/find-source';
import { mapToFields } from '../map/map';

import { lineOf } from '../shape/lines';
import { shape } from '../shape/shape';
import { runStrategies } from '../shape/strategies/run-strategies';
import { loadWorkflow, type LoadedWorkflow } from '../workspace/load-workflow';
import { detectOnce } from './detect-once';

export interface EvaluateOptions {
  password?: string;
}

function coverageOf(detection: AreaDetection, { fields }: PagePreview): number {
  const used = new Set(fields.flatMap(({ elementIds }) => elementIds));
  let [reached, all] = [0, 0];
  for (const { id, text } of areasOf(detection).flatMap(elementsOfArea)) {
    all += text.length;
    if (used.has(id)) reached += text.length;
  }
  return all === 0 ? 0 : reached / all;
}

export const parseFor = (
  workflow: Workflow,
  input: SourceInput,
  parser: Parser,
  options: EvaluateOptions = {},
): Promise<ParsedSource> =>
  parser.parse(input, { mode: modeOf(workflow), expectedType: sourceTypeOf(workflow), password: options.password });

export async function evaluateParsed(
  workflow: Workflow,
  input: Pick<SourceInput, 'name' | 'url'>,
  parsed: ParsedSource,
): Promise<Evaluation> {
  const detected = detectOnce(parsed, workflow);
  const shaped = shape(detected.value, workflow);
  const strategies = await runStrategies(parsed, workflow.source);
  const sections = sectionsOf(shaped.value);
  const offer: Offer = {
    sections,
    strategies: strategies.value,
    element: (id) =>
      elementsOfSource(parsed, workflow.source.pages)
        .filter((one) => one.id === id)
        .map((one) => lineOf(one, parsed.type)),
    sourceName: input.name,
    sourceUrl: input.url,
  };
  const mapped = mapToFields(workflow, offer);
  const isEmpty = sections.length === 0 && mapped.value.fields.every(({ type }) => type === 'mediaPicker');
  const empty = isEmpty
    ? [error('no-sections', `The workflow found no section in ${input.name}.`, { file: input.name })]
    : [];
  return {
    sourceName: input.name,
    sourceType: parsed.type,
    detection: detected.value,
    shaped: shaped.value,
    strategies: strategies.value,
    links: linkMappings(workflow, sections),
    preview: mapped.value,
    coverage: coverageOf(detected.value, mapped.value),
    problems: uniqueProblems([
      ...empty,
      ...[parsed, detected, shaped, strategies, mapped].flatMap(({ problems }) => problems),
    ]),
  };
}

/** The whole pipeline up to field values. Highlights, previews, tests and publishing all come from here. */
export async function evaluate(
  workflow: Workflow,
  input: SourceInput,
  parser: Parser,
  options?: EvaluateOptions,
): Promise<Evaluation> {
  return evaluateParsed(workflow, input, await parseFor(workflow, input, parser, options));
}

/** Refuses a workflow that validation finds an error in. */
export async function loadRunnableWorkflow(folder: string, wantedType?: SourceType): Promise<LoadedWorkflow> {
  const loaded = await loadWorkflow(folder, wantedType);
  const fault = loaded.problems.find(isError);
  if (fault) throw Failure.from(fault);
  return loaded;
}
