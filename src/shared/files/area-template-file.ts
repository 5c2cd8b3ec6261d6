import type { Static } from '@sinclair/typebox';
import { Condition } from './rule';
import { decimal, integer, list, maybe, record, schemaLink, text } from './schema-parts';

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
  sectionPattern: maybe(
    record(
      { conditions: list(Condition, 'A heading meets them all. With none, the area is one section.') },
      'What starts a section in an area without rules. By default, larger text does.',
    ),
  ),
});
export type DrawnArea = Static<typeof DrawnArea>;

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
