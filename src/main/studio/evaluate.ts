import { areasOf, elementsOfArea, type AreaDetection, type SourceElement } from '../../shared/element';
import type { Evaluation } from '../../shared/evaluation';
import type { SourceType } from '../../shared/files/identity-file';
import { flatMap } from '../../shared/flatten';
import type { PagePreview } from '../../shared/page-preview';
import { error, uniqueProblems, type Outcome, type Problem } from '../../shared/problem';
import { sectionsOf, type Section, type StrategyResult } from '../../shared/section';
import type { Workflow } from '../../shared/workflow';
import type { ParsedSource } from '../extract/parsed-source';
import { elementsOfSource } from '../extract/sample-extraction';
import type { SourceInput } from '../extract/source-input';
import { linkMappings, type Offer } from '../map/find-source';
import { mapToFields } from '../map/map';
import { lineOf } from '../shape/lines';
import { shape } from '../shape/shape';
import { runStrategies } from '../shape/strategies/run-strategies';
import { detectOnce } from './detect-once';

function coverageOf(detection: AreaDetection, { fields }: PagePreview): number {
  const used = new Set(flatMap(fields, ({ elementIds }) => elementIds));
  let [reached, all] = [0, 0];
  for (const { id, text } of flatMap(areasOf(detection), elementsOfArea)) {
    all += text.length;
    if (used.has(id)) reached += text.length;
  }
  return all === 0 ? 0 : reached / all;
}

/** All that the rules and mappings need of a document. */
export interface Reading {
  input: Pick<SourceInput, 'name' | 'url'>;
  type: SourceType;
  detected: Outcome<AreaDetection>;
  strategies: Outcome<StrategyResult[]>;
  elements(): SourceElement[];
  problems: Problem[];
}

export const readingOf = async (
  workflow: Workflow,
  input: Reading['input'],
  parsed: ParsedSource,
): Promise<Reading> => ({
  input,
  type: parsed.type,
  detected: detectOnce(parsed, workflow),
  strategies: await runStrategies(parsed, workflow.source),
  elements: () => elementsOfSource(parsed, workflow.source.pages),
  problems: parsed.problems,
});

export const offerOf = ({ input, type, strategies, elements }: Reading, sections: Section[]): Offer => ({
  sections,
  strategies: strategies.value,
  element: (id) =>
    elements()
      .filter((one) => one.id === id)
      .map((one) => lineOf(one, type)),
  sourceName: input.name,
  sourceUrl: input.url,
});

export function evaluateReading(workflow: Workflow, reading: Reading): Evaluation {
  const { input, detected, strategies } = reading;
  const shaped = shape(detected.value, workflow);
  const sections = sectionsOf(shaped.value);
  const mapped = mapToFields(workflow, offerOf(reading, sections));
  const isEmpty = sections.length === 0 && mapped.value.fields.every(({ type }) => type === 'mediaPicker');
  const empty = isEmpty
    ? [error('no-sections', `The workflow found no section in ${input.name}.`, { file: input.name })]
    : [];
  return {
    sourceName: input.name,
    sourceType: reading.type,
    detection: detected.value,
    shaped: shaped.value,
    strategies: strategies.value,
    links: linkMappings(workflow, sections),
    preview: mapped.value,
    coverage: coverageOf(detected.value, mapped.value),
    problems: uniqueProblems([
      ...empty,
      ...flatMap([reading, detected, shaped, strategies, mapped], ({ problems }) => problems),
    ]),
  };
}

/** The whole pipeline after parsing, up to field values. */
export async function evaluateParsed(
  workflow: Workflow,
  input: Reading['input'],
  parsed: ParsedSource,
): Promise<Evaluation> {
  return evaluateReading(workflow, await readingOf(workflow, input, parsed));
}
