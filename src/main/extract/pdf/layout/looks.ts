import type { StyledWord } from '../page/studio-page';
import type { Line } from './line';

const LAST_LATIN = 0x24f;

const familyOf = ({ fontName }: StyledWord): string => fontName.replace(/[-,+].*|\d+$/, '');

/** Other scripts change font by need, not by design. */
export const differsInFamily = (a: StyledWord, b: StyledWord): boolean =>
  a.fontName !== b.fontName &&
  familyOf(a) !== familyOf(b) &&
  a.text.charCodeAt(0) > LAST_LATIN === b.text.charCodeAt(0) > LAST_LATIN;

/** A link's colour is not a style of the text. */
export const differsInColor = (a: StyledWord, b: StyledWord): boolean => a.color !== b.color && !a.link && !b.link;

export const looksDifferent = (a: StyledWord, b: StyledWord): boolean =>
  a.isBold !== b.isBold || a.isItalic !== b.isItalic || differsInColor(a, b) || differsInFamily(a, b);

export const isUniform = ({ words, style, marker }: Line): boolean =>
  words.every(
    (word, at) => at < (marker?.wordCount ?? 0) || !looksDifferent(word, style) || !/[\p{L}\p{N}]/u.test(word.text),
  );

export const isMonospaced = ({ words }: Line): boolean => words.every((word) => word.isMonospaced && !word.link);
