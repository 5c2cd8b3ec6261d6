import type { Picture } from './content';

/** In rich text, the `src` of a picture that is yet to be uploaded is this and the picture's ref. */
export const PICTURE_SCHEME = 'picture:';

/** Umbraco's limit on the name of a page. */
export const MAX_NAME_LENGTH = 255;

interface RichTextValue {
  markup: string;
  blocks: { contentData: []; settingsData: []; expose: []; layout: Record<string, never> };
}

interface DateValue {
  date: string;
  timeZone: null;
}

/** A file to upload and pick. */
export type MediaValue = { media: 'sourceFile'; name: string } | { media: 'picture'; name: string; picture: Picture };

type FieldValue = string | number | boolean | string[] | RichTextValue | DateValue | MediaValue;

export interface FilledField {
  target: string;
  /** The block's key in destination.json, for a field in a block. */
  blockKey?: string;
  /** The alias of the grid or list that holds the block. */
  container?: string;
  /** In a repeated block, which copy, from 0. */
  index?: number;
  label: string;
  /** Its type in destination.json, which decides the shape of `value`. */
  type: string;
  value: FieldValue;
  /** Plain text of the value. */
  text: string;
  /** The pictures inside rich text. */
  pictures?: Picture[];
  elementIds: string[];
  /** Positions in map.json of the mappings that wrote it. */
  mappingIndexes: number[];
}

/** A block of the blueprint that is replaced by `count` copies of itself. */
export interface RepeatedBlock {
  blockKey: string;
  container: string;
  count: number;
}

/** The page that a source would become. */
export interface PagePreview {
  name: string;
  fields: FilledField[];
  repeats?: RepeatedBlock[];
}
