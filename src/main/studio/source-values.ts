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

/** A source's field values. This process neither loads the engine nor is held up by it. */
export const valuesOf = (
  workflow: Workflow,
  input: SourceInput,
  parser: Parser,
  options?: EvaluateOptions,
): Promise<SourceValues> => parser.values(input, workflow, parseOptionsFor(workflow, options));
