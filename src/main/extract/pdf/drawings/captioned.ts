import { gapBetween, holdsCentre, overlapX, overlapY, unionOf, type Rect } from '../geometry';
import { isText, type Phrase } from './phrases';

// In ems of the caption.
const MAX_CAPTION_GAP = 7;
const MAX_PART_GAP = 9;

export const holdsText = (box: Rect, phrases: Phrase[]): boolean =>
  phrases.some(
    (phrase) => isText(phrase) && overlapY(box, phrase) > phrase.size / 2 && overlapX(box, phrase) > phrase.size,
  );

/** The pieces that stand together over a figure's caption, with none of the page's text among them. */
export function piecesOver<T extends Rect>(caption: Phrase, pieces: T[], phrases: Phrase[]): T[] {
  const others = phrases.filter((phrase) => phrase !== caption && isText(phrase));
  const hasOtherCaption = (piece: T): boolean =>
    others.some(
      (other) =>
        other.kind === 'caption' &&
        overlapX(other, piece) > Math.max(0, overlapX(caption, piece)) &&
        other.top < piece.bottom + other.size &&
        other.top > caption.bottom - 2 * caption.size,
    );
  const candidates = pieces.filter((piece) => piece.bottom > caption.top - caption.size / 2 && !hasOtherCaption(piece));
  const taken: T[] = [];
  const foot = { ...caption, bottom: caption.top };
  for (let [box, count] = [foot as Rect, -1]; taken.length > count;) {
    count = taken.length;
    for (const piece of candidates) {
      const reach = (taken.length > 0 ? MAX_PART_GAP : MAX_CAPTION_GAP) * caption.size;
      if (taken.includes(piece) || gapBetween(box, piece) > reach) continue;
      const grown = { ...unionOf([...taken, piece]), bottom: caption.top };
      if (holdsText(grown, others)) continue;
      taken.push(piece);
      box = grown;
    }
  }
  return overlapX(unionOf(taken), caption) > 0 ? taken : [];
}

/** The captions of a figure's parts, which lie between it and its own caption. */
export const partCaptionsOf = (box: Rect, caption: Phrase, phrases: Phrase[]): Phrase[] =>
  phrases.filter((phrase) => !isText(phrase) && holdsCentre({ ...box, bottom: caption.top }, phrase));
