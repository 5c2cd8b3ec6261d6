import type { AreaDetection, DetectedArea } from '../../shared/element';

export interface KeyedArea extends DetectedArea {
  /** Tells it from an area of the same name on another page. */
  key: string;
  label: string;
}

export const keyedAreas = ({ pages }: AreaDetection): KeyedArea[] =>
  pages.flatMap(({ page, areas }) =>
    areas.map((area, at) => ({ ...area, key: `area-${page}-${at}`, label: area.name || `Area ${at + 1}` })),
  );
