import type { SourceElement } from '../../../../shared/element';
import { flat, flatMap } from '../../../../shared/flatten';
import { Attachment } from '../../attachment';
import type { ParsedPdf } from '../../parsed-source';
import { centreX, centreY, holdsCentre, type Rect } from '../geometry';
import { isStudioPage, type StudioPage } from '../page/studio-page';
import { onPage, type PdfPage } from '../pdf-page';
import { elementsOfParts, rectOnPage, type Conventions } from './elements';
import { inFoldOrder } from './folds';
import { withNotesHeldBack } from './footnotes';
import { framedLines } from './frames';
import { headingLevels } from './heading-levels';
import { lineJoiner } from './hyphens';
import { layOut, partsOf, type LaidOutPages } from './lay-out';
import { withPanelsHeldBack } from './panel-order';
import type { Part } from './parts';
import { withRunOnsJoined } from './run-ons';

/** A page, or the part of one that `holds` accepts. */
export interface Region {
  page: number;
  holds?: (rect: Rect) => boolean;
  keepsRunningText: boolean;
}

/** An area that has only the middle of a drawing was drawn round a label. */
const quartersOf = (rect: Rect): Rect[] => [
  { ...rect, right: centreX(rect), top: centreY(rect) },
  { ...rect, left: centreX(rect), bottom: centreY(rect) },
];

/** How a PDF is laid out, as a person sees it. */
export class DocumentLayout {
  private readonly conventions: Conventions;

  constructor(
    private readonly pages: StudioPage[],
    private readonly whole: LaidOutPages = layOut(pages),
  ) {
    const { bodies, lines, parts } = whole;
    this.conventions = { bodies, join: lineJoiner(flat(lines)), levelOf: headingLevels(flat(parts), bodies) };
  }

  /** A page's parts in reading order, without its running text. */
  partsOn(page: number): Part[] {
    return this.whole.parts[page - 1] ?? [];
  }

  /** The elements of regions that are read one after another. Ids count on from `countBefore`. */
  elementsIn(regions: Region[], countBefore = 0): SourceElement[] {
    const parts = flatMap(regions, (region) => this.partsIn(region));
    const { levelOf } = this.conventions;
    const mayBeFolded = this.pages.length === 2 && regions.every(({ holds }) => !holds);
    const read = (mayBeFolded && inFoldOrder(parts)) || withPanelsHeldBack(parts, levelOf);
    const ordered = withNotesHeldBack(withRunOnsJoined(read), levelOf);
    return elementsOfParts(ordered, this.conventions, countBefore);
  }

  private partsIn({ page: number, holds, keepsRunningText }: Region): Part[] {
    const page = this.pages[number - 1];
    if (!page || (!holds && !keepsRunningText)) return this.partsOn(number);
    const { lines, running, logos, bodies } = this.whole;
    const leftOut = keepsRunningText
      ? []
      : (lines[number - 1] ?? []).filter((line) => running.has(line)).map(rectOnPage);
    const isWanted = (rect: Rect): boolean =>
      (holds?.(rect) ?? true) && !leftOut.some((line) => holdsCentre(line, rect));
    const words = page.words.filter((word) => isWanted(onPage(word, word.angle)));
    const pictures = page.pictures.filter(
      (picture) =>
        (keepsRunningText || !logos.has(picture)) && (picture.drawn ? quartersOf(picture) : [picture]).every(isWanted),
    );
    return flatMap(framedLines(page, words, pictures), (direction) => partsOf(direction, bodies[0].fontSize));
  }
}

const layouts = new Attachment<PdfPage[], DocumentLayout>();

/** For a PDF that was read in `studio` mode. */
export function layoutOf({ pages, laidOut }: ParsedPdf): DocumentLayout {
  const layout = layouts.get(pages) ?? new DocumentLayout(pages.filter(isStudioPage), laidOut);
  layouts.set(pages, layout);
  return layout;
}
