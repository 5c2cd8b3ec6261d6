import { encloses, extend, gapBetween, unionOf, widthOf, type Rect } from '../geometry';
import { holdsText } from './captioned';
import { absorb, type Cluster } from './clusters';
import { isText, type Phrase } from './phrases';

// In ems of the label.
const REACH = 1.3;
const MAX_SIGN_WIDTH = 9;
const MAX_NODE_WIDTH = 2;
/** An axis has its figures, and then its name, and then perhaps a key. */
const ROUNDS = 3;
export const MIN_SIGNS_OF_PLOT = 3;

const isNear = (box: Rect, phrase: Phrase): boolean => gapBetween(box, phrase) < REACH * phrase.size;

export const signsNear = (box: Rect, phrases: Phrase[]): number =>
  phrases.filter((phrase) => phrase.kind === 'sign' && isNear(box, phrase)).length;

/** Grows `box` round its labels and `marks`. Only a figure or a plot takes words: a logo has the page's text beside it. */
export function addLabels(box: Rect, isFigure: boolean, phrases: Phrase[], marks: Rect[]): void {
  const signs = signsNear(box, phrases);
  if (!isFigure && signs < 2) return;
  const text = phrases.filter(isText);
  function mayBeLabel(phrase: Phrase): boolean {
    const { kind, words, left, size } = phrase;
    if (kind !== 'sign' && kind !== 'label') return false;
    // A short line at the margin is the page's.
    if (text.some((line) => line.kind === 'text' && Math.abs(line.left - left) < size / 50)) return false;
    if (kind === 'sign') return isFigure || widthOf(phrase) < MAX_SIGN_WIDTH * size;
    return (isFigure || signs >= MIN_SIGNS_OF_PLOT) && !words[0]?.isBold && !/[.:]$/.test(words.at(-1)?.text ?? '');
  }
  for (let round = 0; round < ROUNDS; round++) {
    const near = phrases.filter((phrase) => isNear(box, phrase));
    const reach = REACH * (near[0]?.size ?? 0);
    const keys = marks.filter(
      (mark) =>
        gapBetween(box, mark) < reach &&
        widthOf(mark) < widthOf(box) &&
        text.every((line) => gapBetween(line, mark) > 1),
    );
    for (const piece of [...near.filter((phrase) => !encloses(box, phrase, 0) && mayBeLabel(phrase)), ...keys])
      if (!holdsText(unionOf([box, piece]), text)) extend(box, piece);
  }
}

const isLine = ({ shapes }: Cluster): boolean =>
  shapes.length <= 2 && shapes.every((shape) => !shape.isFilled && shape.turns === 0);

/** The arrows of a diagram stop short of the letters that they join. */
export function joinBySigns(free: Set<Cluster>, phrases: Phrase[]): void {
  const nodes = phrases.filter((phrase) => phrase.kind === 'sign' && widthOf(phrase) < MAX_NODE_WIDTH * phrase.size);
  const lines = [...free].filter(isLine);
  for (const cluster of lines) {
    if (!cluster.hasArt || !free.has(cluster)) continue;
    let ends = nodes.filter((node) => isNear(cluster, node));
    for (const other of lines) {
      if (other === cluster || !free.has(other) || !ends.some((node) => isNear(other, node))) continue;
      absorb(cluster, other);
      free.delete(other);
      ends = nodes.filter((node) => isNear(cluster, node));
    }
  }
}
