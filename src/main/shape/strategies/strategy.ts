import type { Block } from '../../../shared/content';
import type { SourceFile } from '../../../shared/files/source-file';
import type { StrategyParams, StrategySection } from '../../../shared/files/strategy-section';
import { Failure } from '../../../shared/problem';
import type { ParsedSource } from '../../extract/parsed-source';

export interface Search {
  parsed: ParsedSource;
  section: StrategySection;
  params: StrategyParams;
  globals: SourceFile['globals'];
}

/** Every occurrence in the source, in order. */
export type Find = (search: Search) => Block[][];

export function needed<T>(value: T | null | undefined, name: string): T {
  if (!value) throw new Failure('strategy-parameter-missing', `It needs ${name} in its strategyParams.`);
  return value;
}

export const paragraph = (text: string, elementIds: string[] = [], markup = false): Block => ({
  kind: 'paragraph',
  runs: [{ text, ...(markup && { markup }) }],
  elementIds,
});
