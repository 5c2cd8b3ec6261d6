import {
  elementsOfArea,
  type AreaDetection,
  type DetectedArea,
  type Fragment,
  type SourceElement,
} from '../../shared/element';
import { oncePer } from '../state/once-per';

export interface KeyedArea extends DetectedArea {
  /** Tells it from an area of the same name on another page. */
  key: string;
  label: string;
}

/** A detected area has its panel's colour, which may be white or black and would not show. */
export const areaColour = (colour: string): string => `oklch(from ${colour} clamp(0.55, l, 0.75) c h)`;

export const keyedAreas = oncePer(({ pages }: AreaDetection): KeyedArea[] =>
  pages.flatMap(({ page, areas }) =>
    areas.map((area, at) => ({
      ...area,
      color: areaColour(area.color),
      key: `area-${page}-${at}`,
      label: area.name || `Area ${at + 1}`,
    })),
  ),
);

export const readingOrder = oncePer((detection: AreaDetection): string[] =>
  keyedAreas(detection)
    .flatMap(elementsOfArea)
    .map(({ id }) => id),
);

export const fragmentsOf = ({ fragments, page, boundingBox }: DetectedArea | SourceElement): Fragment[] =>
  fragments ?? [{ page, box: boundingBox }];
