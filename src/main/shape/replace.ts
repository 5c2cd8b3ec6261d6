import type { Run } from '../../shared/content';
import type { Replacement } from '../../shared/files/rule';
import type { Mode } from '../../shared/files/studio-file';
import { replaceInRuns, trimRuns } from '../content/runs';
import { compilePattern, expandReplacement, literalPattern } from '../patterns/dotnet-pattern';

function finder({ findType, find }: Replacement, mode: Mode): RegExp | null {
  if (find === '') return null;
  if (findType === 'textMatchesPattern') return mode === 'studio' ? compilePattern(find, 'gi') : null;
  const literal = literalPattern(find);
  if (findType === 'textBeginsWith') return new RegExp(`^${literal}`, 'giu');
  if (findType === 'textEndsWith') return new RegExp(`${literal}$`, 'giu');
  return findType === 'textContains' ? new RegExp(literal, 'giu') : null;
}

export function applyReplacements(original: Run[], replacements: Replacement[], mode: Mode): Run[] {
  let runs = original;
  for (const replacement of replacements) {
    const pattern = finder(replacement, mode);
    if (!pattern) continue;
    const { findType, replace } = replacement;
    runs = replaceInRuns(runs, pattern, (match, first) => ({
      ...first,
      text: findType === 'textMatchesPattern' ? expandReplacement(replace, match) : replace,
      // UpDoc's authors write Markdown here to add emphasis and breaks.
      ...(mode === 'updoc' && { markup: true }),
    }));
  }
  return trimRuns(runs);
}
