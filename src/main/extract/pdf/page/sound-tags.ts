import { NO_TAG, type StyledWord } from './studio-page';

const MIN_TAGGED_SHARE = 0.6;
const MAX_WORDS_IN_ONLY_BLOCK = 60;
const MAX_SHARE_CUT_MID_SENTENCE = 0.25;
const MIN_CUTS = 2;

/** Some programs tag only part of a page, or all of it as one paragraph, or each line as a paragraph. */
export function areTagsSound(words: StyledWord[], cellTags: Set<number>): boolean {
  const content = words.filter((word) => !word.isArtifact);
  const tagged = content.filter((word) => word.tag !== NO_TAG);
  if (tagged.length === 0 || tagged.length < MIN_TAGGED_SHARE * content.length) return false;
  let [seams, cuts] = [0, 0];
  for (let at = 1; at < tagged.length; at++) {
    const previous = tagged[at - 1] as StyledWord;
    const word = tagged[at] as StyledWord;
    if (previous.tag === word.tag) continue;
    seams++;
    if (!cellTags.has(word.tag) && /[\p{Ll},-]$/u.test(previous.text) && /^\p{Ll}{2,}[,.]?$/u.test(word.text)) cuts++;
  }
  if (seams === 0) return tagged.length <= MAX_WORDS_IN_ONLY_BLOCK;
  return cuts < MIN_CUTS || cuts <= MAX_SHARE_CUT_MID_SENTENCE * seams;
}
