import type { SourceElement } from '../../../../shared/element';
import { holdsCentre, type Rect } from '../geometry';
import { onPage, type PdfPage } from '../pdf-page';
import { isStudioPage, type PlacedPicture, type StudioPage } from '../page/studio-page';
import { findTables } from '../tables/find-tables';
import { bodyStylesOf } from './body-style';
import { elementsOfParts, rectOnPage, type Conventions } from './elements';
import { withFigures } from './figures';
import { framedLines, type FramedLines } from './frames';
import { headingLevels } from './heading-levels';
import { markCrowds } from './headings';
import { lineJoiner } from './hyphens';
import type { Line } from './line';
import { markItems } from './markers';
import { markPanelFigures, withPanelsHeldBack, withPanelsLast } from './panel-order';
import { paragraphsOf } from './paragraphs';
import type { Part } from './parts';
import { withRunOnsJoined } from './run-ons';
import { findRunningPictures, findRunningText } from './running-text';

/** A page, or the part of one that `holds` accepts. */
export interface Region {
  page: number;
  holds?: (rect: Rect) => boolean;
  keepsRunningText: boolean;
}

/** Lines are compared in pairs, so a page with more, such as a map, is laid out in pieces. */
const MAX_LINES_AT_ONCE = 3000;

function partsOf({ frame, lines }: FramedLines, bodySize: number): Part[] {
  if (lines.length > MAX_LINES_AT_ONCE) {
    const half = Math.ceil(lines.length / 2);
    const rest = { frame: { ...frame, pictures: [] }, lines: lines.slice(half) };
    return [...partsOf({ frame, lines: lines.slice(0, half) }, bodySize), ...partsOf(rest, bodySize)];
  }
  markItems(lines);
  const { tables, rest } = findTables(frame, lines, bodySize);
  const parts = withFigures(frame, [...tables, ...paragraphsOf(rest)], bodySize, withPanelsLast);
  markPanelFigures(parts);
  markCrowds(parts);
  return parts;
}

/** How a PDF is laid out, as a person sees it. Whole pages are worked out once. */
export class DocumentLayout {
  private readonly pages: StudioPage[];
  private readonly framed: FramedLines[][];
  private readonly running: Set<Line>;
  private readonly logos: Set<PlacedPicture>;
  private readonly parts: Part[][];
  private readonly conventions: Conventions;

  constructor(pages: PdfPage[]) {
    this.pages = pages.filter(isStudioPage);
    this.logos = findRunningPictures(this.pages);
    this.framed = this.pages.map((page) => framedLines(page, page.words, this.picturesOn(page, false)));
    const lines = this.framed.flat().flatMap((direction) => direction.lines);
    const bodies = bodyStylesOf(lines);
    const [body] = bodies;
    this.running = findRunningText(
      this.framed.flatMap((directions) => directions.slice(0, 1)),
      body.fontSize,
    );
    this.parts = this.framed.map((directions) =>
      directions.flatMap(({ frame, lines: all }) =>
        partsOf({ frame, lines: all.filter((line) => !this.running.has(line)) }, body.fontSize),
      ),
    );
    this.conventions = { bodies, join: lineJoiner(lines), levelOf: headingLevels(this.parts.flat(), bodies) };
  }

  /** A page's parts in reading order, without its running text. */
  partsOn(page: number): Part[] {
    return this.parts[page - 1] ?? [];
  }

  linesOn(page: number): Line[] {
    return (this.framed[page - 1] ?? []).flatMap(({ lines }) => lines);
  }

  /** The elements of regions that are read one after another. Ids count on from `countBefore`. */
  elementsIn(regions: Region[], countBefore = 0): SourceElement[] {
    const parts = regions.flatMap((region) => this.partsIn(region));
    return elementsOfParts(
      withRunOnsJoined(withPanelsHeldBack(parts, this.conventions.levelOf)),
      this.conventions,
      countBefore,
    );
  }

  private picturesOn({ pictures }: StudioPage, keepsLogos: boolean): PlacedPicture[] {
    return pictures.filter((picture) => keepsLogos || !this.logos.has(picture));
  }

  private partsIn({ page: number, holds, keepsRunningText }: Region): Part[] {
    const page = this.pages[number - 1];
    if (!page || (!holds && !keepsRunningText)) return this.partsOn(number);
    const leftOut = keepsRunningText
      ? []
      : this.linesOn(number)
          .filter((line) => this.running.has(line))
          .map(rectOnPage);
    const isWanted = (rect: Rect): boolean =>
      (holds?.(rect) ?? true) && !leftOut.some((line) => holdsCentre(line, rect));
    const words = page.words.filter((word) => isWanted(onPage(word, word.angle)));
    return framedLines(page, words, this.picturesOn(page, keepsRunningText).filter(isWanted)).flatMap((direction) =>
      partsOf(direction, this.conventions.bodies[0].fontSize),
    );
  }
}

const layouts = new WeakMap<PdfPage[], DocumentLayout>();

/** `pages` is all the pages of a PDF that was read in `studio` mode. */
export function layoutOf(pages: PdfPage[]): DocumentLayout {
  const layout = layouts.get(pages) ?? new DocumentLayout(pages);
  layouts.set(pages, layout);
  return layout;
}
