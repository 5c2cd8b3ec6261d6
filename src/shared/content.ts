import { flatMap } from './flatten';

/** A stretch of text in one style. A line break is an LF in `text`. */
export interface Run {
  text: string;
  bold?: boolean;
  italic?: boolean;
  strike?: boolean;
  code?: boolean;
  script?: 'super' | 'sub';
  link?: string;
  /** The text is Markdown that someone wrote as such. All other text is literal. */
  markup?: boolean;
}

export interface TableCell {
  runs: Run[];
  header?: boolean;
  colSpan?: number;
  rowSpan?: number;
}

export interface Picture {
  /** Names the picture within its source, which can be asked for its bytes. */
  ref: string;
  /** Set when the picture is linked and not embedded. */
  url?: string;
  alt: string;
  /** In pixels; 0 when unknown. */
  width: number;
  height: number;
}

/** Letters or Roman numerals, named as in the `type` of HTML's `ol`. */
export type Numbering = 'a' | 'A' | 'i' | 'I';

/** Lists are flat: `depth` counts from 0, and only numbered items have a `number`. */
export interface ListItem {
  kind: 'listItem';
  depth: number;
  number?: number;
  /** Absent where the number is written in figures. */
  numbering?: Numbering;
  runs: Run[];
}

export type BlockBody =
  | { kind: 'paragraph' | 'caption' | 'quote' | 'code'; runs: Run[] }
  | { kind: 'heading'; level: number; runs: Run[] }
  | ListItem
  | { kind: 'table'; rows: TableCell[][] }
  | { kind: 'image'; picture: Picture };

export type TextBody = Extract<BlockBody, { runs: Run[] }>;

export type Block = BlockBody & {
  elementIds: string[];
  /** What UpDoc puts before this block, where that is not a blank line. */
  joinedBy?: '' | ' ' | '\n';
  /** The source's own "12. ", where UpDoc's automatic format renumbered it. */
  writtenNumber?: string;
};

export function textOfRuns(runs: readonly Run[]): string {
  let text = '';
  for (const run of runs) text += run.text;
  return text;
}

export const elementIdsOf = (blocks: readonly Block[]): string[] => [
  ...new Set(flatMap(blocks, (block) => block.elementIds)),
];
