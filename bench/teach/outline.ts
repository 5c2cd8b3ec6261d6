import type { SourceType } from '../../src/shared/files/identity-file';
import type { Dice } from './dice';

export interface Style {
  size: number;
  color?: string;
  bold?: boolean;
  italic?: boolean;
  /** A Word style's name, or a CSS class. */
  name?: string;
}

export type Piece =
  | { kind: 'heading'; level: 1 | 2 | 3; text: string; style: Style }
  | { kind: 'paragraph'; text: string; label?: string; style: Style }
  | { kind: 'list'; items: string[]; style: Style }
  | { kind: 'table'; rows: string[][]; hasHeader?: boolean; style: Style };

export type Values = Record<string, string | number | Record<string, string | number>[]>;

/** A document before it has a format, with the values that it should give. */
export interface Outline {
  main: Piece[];
  side?: Piece[];
  values: Values;
}

export interface DocumentFamily {
  name: string;
  type: SourceType;
  /** `scale` is this document's drift in type size. */
  outline(dice: Dice, scale: number): Outline;
}

export const heading = (level: 1 | 2 | 3, text: string, style: Style): Piece => ({
  kind: 'heading',
  level,
  text,
  style: { bold: true, ...style },
});
export const paragraph = (text: string, style: Style, label?: string): Piece => ({
  kind: 'paragraph',
  text,
  style,
  label,
});
export const paragraphs = (texts: string[], style: Style): Piece[] => texts.map((text) => paragraph(text, style));
export const list = (items: string[], style: Style): Piece => ({ kind: 'list', items, style });
export const sometimes = (dice: Dice, share: number, ...pieces: Piece[]): Piece[] => (dice.chance(share) ? pieces : []);
