import { emptyRect, type Rect } from '../geometry';
import type { PdfPage, Word } from '../pdf-page';

export const NO_TAG = -1;

/** A word, or the part of one that is in a single style. */
export interface StyledWord extends Word {
  isBold: boolean;
  isItalic: boolean;
  isMonospaced: boolean;
  /** The file has a space between the word before and this one. */
  followsSpace: boolean;
  link: string | undefined;
  /** Its place among the page's tags. */
  tag: number;
  /** The file marks it as no part of the content. */
  isArtifact: boolean;
}

/** A copy with some changes. One made by spreading has a shape of its own, which slows all code that reads words. */
export function changed(word: StyledWord, change: Partial<StyledWord>): StyledWord {
  const { text, left, right, bottom, top, angle, fontName, fontSize, color } = word;
  const { isBold, isItalic, isMonospaced, followsSpace, link, tag, isArtifact } = word;
  // prettier-ignore
  const copy = {
    text, left, right, bottom, top, angle, fontName, fontSize, color,
    isBold, isItalic, isMonospaced, followsSpace, link, tag, isArtifact,
  };
  return Object.assign(copy, change);
}

/** As `unionOf`, which is given too many shapes of object to be quick over every word. */
export function boxOfWords(words: readonly StyledWord[]): Rect {
  const box = emptyRect();
  for (const word of words) {
    if (word.left < box.left) box.left = word.left;
    if (word.bottom < box.bottom) box.bottom = word.bottom;
    if (word.right > box.right) box.right = word.right;
    if (word.top > box.top) box.top = word.top;
  }
  return box;
}

export interface PlacedPicture extends Rect {
  ref: string;
  pixels: { width: number; height: number };
  alt: string;
  /** It is a part of the page and no image, and the words within it are its own. */
  drawn?: 'drawing' | 'formula';
}

export type Role = 'paragraph' | 'heading' | 'item' | 'caption' | 'quote' | 'code' | 'figure';

/** A block of a tagged PDF, with the role that its author gave it. */
export interface Tag {
  role: Role;
  /** A heading's level, or 0 where it has none; a list item's depth. */
  level: number;
  alt?: string;
  /** It is what lies between the blocks, such as all the text of a web page's `div`s, and is not one paragraph. */
  isLoose?: boolean;
}

export interface TaggedCell {
  tags: number[];
  isHeader: boolean;
  colSpan: number;
  rowSpan: number;
}

/** What is drawn between and behind the words. */
export interface Drawing {
  /** Level and upright lines. */
  rules: Rect[];
  /** Filled or outlined shapes that could hold text. */
  boxes: Rect[];
  /** Shapes and pictures small enough to be bullets. */
  dots: Rect[];
  pictures: PlacedPicture[];
}

/** A page as `studio` mode reads it. Its words are in the order in which the file draws them. */
export interface StudioPage extends PdfPage, Drawing {
  words: StyledWord[];
  /** In the author's reading order; none where the page has no sound tags. */
  tags: Tag[];
  taggedTables: TaggedCell[][][];
}

export const isStudioPage = (page: PdfPage): page is StudioPage => 'tags' in page;

export const isStyled = (word: Word): word is StyledWord => 'tag' in word;
