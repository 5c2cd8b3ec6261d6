export interface RichTextValue {
  markup: string;
  blocks: { contentData: []; settingsData: []; expose: []; layout: Record<string, never> };
}

export interface DateValue {
  date: string;
  timeZone: null;
}

/** A file to upload and pick. */
export interface MediaValue {
  media: 'sourceFile';
  name: string;
}

export type FieldValue = string | number | RichTextValue | DateValue | MediaValue;

export interface FilledField {
  target: string;
  /** The block's key in destination.json, for a field in a block. */
  blockKey?: string;
  /** The alias of the grid or list that holds the block. */
  container?: string;
  label: string;
  /** Its type in destination.json, which decides the shape of `value`. */
  type: string;
  value: FieldValue;
  /** Plain text of the value. */
  text: string;
  elementIds: string[];
  /** Positions in map.json of the mappings that wrote it. */
  mappingIndexes: number[];
}

/** The page that a source would become. */
export interface PagePreview {
  name: string;
  fields: FilledField[];
}
