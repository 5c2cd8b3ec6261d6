import { flatMap } from '../../../../shared/flatten';
import type { StyledWord } from '../page/studio-page';
import type { BodyStyles } from './body-style';
import { headingTest } from './heading-habits';
import { dominantStyle } from './line';
import { firstLine, tagOf, type Part, type TextPart } from './parts';

export const MAX_LEVEL = 6;

/** Undefined for a part that is not a heading. */
export type LevelOf = (part: TextPart) => number | undefined;

const styleOfPart = ({ lines }: TextPart): StyledWord =>
  lines.length === 1 && lines[0] ? lines[0].style : dominantStyle(flatMap(lines, (line) => line.words));

interface Rank {
  size: number;
  isBold: boolean;
  uses: number;
  /** The level that the file's tags give this style, or 0. */
  taggedLevel: number;
  level: number;
}

function taggedLevelOf(part: TextPart): number {
  const tag = tagOf(firstLine(part));
  return tag?.role === 'heading' ? tag.level : 0;
}

const rankOf = (ranks: Rank[], style: StyledWord): Rank | undefined =>
  ranks.find(({ size, isBold }) => Math.abs(size - style.fontSize) < 0.03 * size && isBold === style.isBold);

/** Levels by the size and weight of the whole document's headings, so that one style has one level on every page. */
export function headingLevels(parts: Part[], bodies: BodyStyles): LevelOf {
  const isHeading = headingTest(parts, bodies);
  const ranks: Rank[] = [];
  for (const part of parts) {
    if (part.kind !== 'text' || !isHeading(part)) continue;
    const style = styleOfPart(part);
    const rank = rankOf(ranks, style) ?? {
      size: style.fontSize,
      isBold: style.isBold,
      uses: 0,
      taggedLevel: 0,
      level: 0,
    };
    if (rank.uses++ === 0) ranks.push(rank);
    rank.taggedLevel ||= taggedLevelOf(part);
  }
  ranks.sort((a, b) => b.size - a.size || Number(b.isBold) - Number(a.isBold));
  ranks.forEach((rank, at) => {
    const above = ranks[at - 1];
    // A subtitle or a strapline, which is used once, does not push the real headings down a level.
    const isUnderStrapline = at > 1 && above?.uses === 1 && above.taggedLevel === 0 && !above.isBold && rank.isBold;
    const ceiling = ranks.slice(at).find(({ taggedLevel }) => taggedLevel > 0)?.taggedLevel ?? MAX_LEVEL;
    rank.level = rank.taggedLevel || Math.min(ceiling, (above?.level ?? 0) + (isUnderStrapline ? 0 : 1));
  });
  return (part) => {
    if (!isHeading(part)) return undefined;
    const style = styleOfPart(part);
    const nearest = rankOf(ranks, style) ?? ranks.find(({ size }) => size <= style.fontSize);
    return Math.min(MAX_LEVEL, taggedLevelOf(part) || (nearest?.level ?? (ranks.at(-1)?.level ?? 0) + 1));
  };
}
