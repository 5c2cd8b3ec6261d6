import type { Block } from '../content';
import type { Shaped } from '../section';
import type { EvaluationView } from './sources';

/** An evaluation, cut where an edit tends to change one side and not the other. */
export interface EvaluationParts extends Shaped, Pick<EvaluationView, 'detection' | 'preview' | 'problems'> {
  rest: Omit<EvaluationView, 'detection' | 'shaped' | 'preview' | 'problems'>;
}

export type PartIds = Partial<Record<keyof EvaluationParts, string>>;

/** As JSON, which both hosts carry several times faster than many small objects. A part that is known has none. */
export type SentParts = Record<keyof EvaluationParts, { id: string; json?: string }>;

export interface ChangesRequest {
  /** An `EvaluationRequest`. */
  requestJson: string;
  /** The parts that the window has. */
  known: PartIds;
  /** A section's part that has more blocks ends in a `Remainder`. */
  mostBlocks: number;
  /** The window is not showing the preview, so a long one may be left as it has it. */
  hidesPreview?: boolean;
}

/** Takes the place of the last blocks of a long part. It has all their elements, their first picture, and no text. */
export type Remainder = Block & { standsFor: number };

export const isRemainder = (block: Block): block is Remainder => 'standsFor' in block;
