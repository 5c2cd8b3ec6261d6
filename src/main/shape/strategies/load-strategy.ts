import { Failure } from '../../../shared/problem';
import type { ParsedSource } from '../../extract/parsed-source';
import { afterLabel } from './after-label';
import { betweenPatterns } from './between-patterns';
import { firstHeading, firstParagraph, largestFont, regex } from './line-strategies';
import { region } from './region';
import type { Find } from './strategy';

type Loader = (parsed: ParsedSource) => Find | false | Promise<Find | false>;

/** Each gives false for a type of source that it cannot read. */
const LOADERS = new Map<string, Loader>([
  ['largestFont', () => largestFont],
  ['regex', () => regex],
  ['betweenPatterns', () => betweenPatterns],
  ['afterLabel', () => afterLabel],
  ['firstHeading', ({ type }) => type !== 'pdf' && firstHeading],
  ['firstParagraph', ({ type }) => type !== 'pdf' && firstParagraph],
  ['region', ({ type }) => type === 'pdf' && region],
  ['cssSelector', async (parsed) => parsed.type === 'web' && (await import('./css-selector')).cssSelectorIn(parsed)],
  [
    'xpath',
    async (parsed) => (parsed.type === 'web' || parsed.type === 'doc') && (await import('./xpath')).xpathIn(parsed),
  ],
]);

/** Libraries load and documents are parsed here, so that finding is synchronous and can be stopped at a time limit. */
export async function loadStrategy(name: string, parsed: ParsedSource): Promise<Find | false> {
  const load = LOADERS.get(name);
  if (!load)
    throw new Failure('strategy-unknown', `Its strategy “${name}” is not one of ${[...LOADERS.keys()].join(', ')}.`);
  return load(parsed);
}
