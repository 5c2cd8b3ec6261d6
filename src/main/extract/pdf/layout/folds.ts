import { flat } from '../../../../shared/flatten';
import { centreX, transformRect } from '../geometry';
import { firstLine, type Part } from './parts';

const MIN_LANDSCAPE = 1.2;
/** Of the sheet's width. The flap of a roll fold is a little narrower than the rest. */
const FOLD_TOLERANCE = 0.015;
const MIN_TITLE_LEAD = 1.3;
const MAX_COVER_SHARE = 0.5;

const lettersIn = (parts: Part[]): number =>
  parts.reduce(
    (sum, part) => (part.kind === 'picture' ? sum : part.lines.reduce((more, { text }) => more + text.length, sum)),
    0,
  );

const largestIn = (parts: Part[]): number =>
  parts.reduce((most, part) => (part.kind === 'picture' ? most : Math.max(most, firstLine(part).size)), 0);

/** The panels of both sheets from left to right, or nothing if text runs over a fold. */
function panelsOf(parts: Part[], count: number): Part[][] | undefined {
  const panels = Array.from({ length: 2 * count }, (): Part[] => []);
  for (const part of parts) {
    const { page, toPage } = part.frame;
    const box = transformRect(part, toPage);
    const panelAt = (x: number): number => Math.min(count - 1, Math.max(0, Math.floor((count * x) / page.width)));
    const slack = FOLD_TOLERANCE * page.width;
    if (part.kind !== 'picture' && panelAt(box.left + slack) < panelAt(box.right - slack)) return undefined;
    panels[(page.number - 1) * count + panelAt(centreX(box))]?.push(part);
  }
  return panels;
}

/**
 * A folded leaflet is printed on two wide pages, with its cover as the last panel of the first. It is read from the
 * cover, through the inside, to the flap and the back. Gives nothing for any other document.
 */
export function inFoldOrder(parts: Part[]): Part[] | undefined {
  const isSheet = ({ frame: { page, isMirrored } }: Part): boolean =>
    page.width > MIN_LANDSCAPE * page.height && !isMirrored;
  if (!parts.every(isSheet)) return undefined;
  for (const count of [3, 2]) {
    const panels = panelsOf(parts, count) ?? [];
    const [cover = [], inside] = [panels[count - 1], flat(panels.slice(count))];
    const others = [...inside, ...flat(panels.slice(0, count - 1))];
    const isCover =
      largestIn(cover) > MIN_TITLE_LEAD * largestIn(others) &&
      lettersIn(cover) < (MAX_COVER_SHARE * lettersIn(inside)) / count;
    if (isCover) return [...cover, ...others];
  }
  return undefined;
}
