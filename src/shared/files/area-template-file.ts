import type { Static } from '@sinclair/typebox';
import { Condition } from './rule';
import { choice, decimal, flag, integer, list, maybe, record, schemaLink, text } from './schema-parts';

export const AREA_EDGES = ['top', 'bottom', 'left', 'right'] as const;
export type AreaEdge = (typeof AREA_EDGES)[number];

export const AREA_EXTENTS = ['page', 'continues', 'everyPage'] as const;

const Anchor = record(
  {
    text: text('A heading or label, or words in one. Case is ignored.'),
    include: flag('Whether the heading or label is itself inside the area.'),
  },
  'The edge lies wherever this text is found.',
);
export type Anchor = Static<typeof Anchor>;

export const DrawnArea = record({
  name: text('The area’s name. Areas of one name share their rules.'),
  page: integer('The page, from 1.'),
  bounds: record(
    {
      x: decimal('The left edge.'),
      y: decimal('The bottom edge.'),
      width: decimal('The width.'),
      height: decimal('The height.'),
    },
    'In PDF points from the bottom-left corner of the page.',
  ),
  color: text('The overlay’s colour, as #RRGGBB.'),
  anchors: maybe(
    record(
      { top: maybe(Anchor), bottom: maybe(Anchor), left: maybe(Anchor), right: maybe(Anchor) },
      'Studio mode: edges that follow the text. The others stay as drawn.',
    ),
  ),
  extent: maybe(
    choice(
      AREA_EXTENTS,
      'Studio mode: continues runs on over later pages, to the bottom anchor or the end; everyPage repeats the area.',
    ),
  ),
  sectionPattern: maybe(
    record(
      { conditions: list(Condition, 'A heading meets them all. With none, the area is one section.') },
      'What starts a section in an area without rules. By default, larger text does.',
    ),
  ),
});
export type DrawnArea = Static<typeof DrawnArea>;

/** Whether the area uses anything that only studio mode honours. */
export const followsText = ({ anchors, extent }: DrawnArea): boolean =>
  AREA_EDGES.some((edge) => anchors?.[edge]) || (extent || 'page') !== 'page';

export const AreaTemplateFile = record(
  {
    $schema: schemaLink,
    templateName: text('For information.'),
    sourceFile: text('The sample that the areas were drawn on.'),
    pageSize: record(
      { width: decimal('In points.'), height: decimal('In points.') },
      'For information: areas are never rescaled.',
    ),
    createdAt: maybe(text('An ISO date and time.')),
    areas: list(DrawnArea, 'Text outside them is left out.'),
  },
  'area-template.json: the rectangles drawn on a PDF.',
);
export type AreaTemplateFile = Static<typeof AreaTemplateFile>;
