import { textOfRuns, type Block, type Run } from '../../shared/content';
import type { Mode } from '../../shared/files/studio-file';
import { mapRuns } from '../content/runs';

/** Matches the text before a letter that starts a word. For UpDoc, "1ST" and "IT’S" hold such letters. */
const BEFORE_A_WORD: Record<Mode, RegExp> = {
  updoc: /(?:^|[\s\p{P}\p{S}\p{C}](?<!'))[\p{N}']*$/u,
  studio: /(?:^|[^\p{L}\p{M}\p{N}'’])['’]*$/u,
};
const LONGEST_LOOK_BACK = 24;

function titleCaseRuns(runs: Run[], mode: Mode): Run[] {
  const text = textOfRuns(runs);
  if (!/\p{Lu}/u.test(text) || /[^\P{L}\p{Lu}]/u.test(text)) return runs;
  let start = 0;
  return runs.map((run) => {
    const cased = run.text.replace(/\p{Lu}+/gu, (letters, at: number) => {
      const before = text.slice(Math.max(0, start + at - LONGEST_LOOK_BACK), start + at);
      const [first = ''] = BEFORE_A_WORD[mode].test(before) ? letters : [];
      return first + letters.toLowerCase().slice(first.toLowerCase().length);
    });
    start += run.text.length;
    return { ...run, text: cased };
  });
}

/** Changes only a title that is all in capitals. */
export const titleCase = (title: Block[], mode: Mode): Block[] =>
  title.map((block) => mapRuns(block, (runs) => titleCaseRuns(runs, mode)));
