import type { SourceValues } from '../../shared/evaluation';
import { modeOf, sourceTypeOf, type Workflow } from '../../shared/workflow';
import type { ParsedSource, ParseOptions, Parser } from '../extract/parsed-source';
import type { SourceInput } from '../extract/source-input';

export interface EvaluateOptions {
  password?: string;
}

const parseOptionsFor = (workflow: Workflow, { password }: EvaluateOptions = {}): ParseOptions => ({
  mode: modeOf(workflow),
  expectedType: sourceTypeOf(workflow),
  password,
});

export const parseFor = (
  workflow: Workflow,
  input: SourceInput,
  parser: Parser,
  options?: EvaluateOptions,
): Promise<ParsedSource> => parser.parse(input, parseOptionsFor(workflow, options));

/** Loads the engine into this process while the source is being parsed, which is the quickest way for one source. */
export async function valuesWhenParsed(
  workflow: Workflow,
  input: SourceInput,
  parsing: Promise<ParsedSource>,
): Promise<SourceValues> {
  const [parsed, { evaluateParsed }] = await Promise.all([parsing, import('./evaluate')]);
  return evaluateParsed(workflow, input, parsed);
}

/** A source's field values. With a pool of parsers, this process neither loads the engine nor is held up by it. */
export const valuesOf = (
  workflow: Workflow,
  input: SourceInput,
  parser: Parser,
  options?: EvaluateOptions,
): Promise<SourceValues> =>
  parser.values?.(input, workflow, parseOptionsFor(workflow, options)) ??
  valuesWhenParsed(workflow, input, parseFor(workflow, input, parser, options));
