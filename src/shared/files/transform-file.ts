import type { Static } from '@sinclair/typebox';
import { flag, integer, list, maybe, record, text } from './schema-parts';

const sortOrder = maybe(integer('Its place on screen, from 0.'));

export const StoredSection = record({
  Id: text('The slug of its title or rule.'),
  StableKey: maybe(text('The id of its rule or group.')),
  OriginalHeading: maybe(text('The title as found.')),
  Heading: maybe(text('The title, in title case if it was in capitals.')),
  Content: text('Markdown.'),
  Description: maybe(text('Markdown.')),
  Summary: maybe(text('Markdown.')),
  Pattern: text('How the content was assembled.', 'paragraph'),
  Page: integer('From 1.'),
  AreaColor: maybe(text('Its area’s colour.')),
  AreaName: maybe(text('Its area’s name.')),
  GroupName: maybe(text('Its group’s name.')),
  RuleName: maybe(text('Its title rule’s name.')),
  ChildCount: integer('The number of lines besides the title.'),
  Included: flag('An excluded section maps to nothing, in any document.', true),
  SortOrder: sortOrder,
});
export type StoredSection = Static<typeof StoredSection>;

export const StoredArea = record({
  Name: text('The area’s name.'),
  Color: maybe(text('Its colour.')),
  Page: integer('From 1.'),
  SortOrder: sortOrder,
  Groups: list(record({ Name: text('The group’s name.'), Sections: list(StoredSection, 'In order.') }), 'In order.'),
  Sections: list(StoredSection, 'Those in no group.'),
});
export type StoredArea = Static<typeof StoredArea>;

export const TransformFile = record(
  { Version: text('The version of UpDoc’s file format.', '2.0'), Areas: list(StoredArea, 'In order.') },
  'transform.json: the sample’s sections, and the only record of which are included and how they are sorted.',
);
export type TransformFile = Static<typeof TransformFile>;

export const storedSectionsOf = (transform: TransformFile | null): StoredSection[] =>
  (transform?.Areas ?? []).flatMap((area) => [...area.Groups.flatMap((group) => group.Sections), ...area.Sections]);
