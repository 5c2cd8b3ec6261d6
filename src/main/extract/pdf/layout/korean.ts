import type { Line } from './line';

/** A file that keeps the spaces at the ends of lines has them on more of its lines than this. */
const MIN_SPACED_SHARE = 0.2;

export const isHangul = (character: string): boolean => character >= '\uAC00' && character <= '\uD7A3';

const startsAfterSpace = ({ words }: Line): boolean => words[0]?.followsSpace ?? false;

/** Particles and endings, which close a word and hardly ever start one. */
const CLOSING = '을를은는에의와과며면서고다게도로';
/** A word that is nothing but a particle belongs to the one before. */
const PARTICLE = /^(?:[을를은는에의와과로가]|으로|에서|에는|에게|이나|이며|라고)(?![\uAC00-\uD7A3])/;
/** What is known of the particles counts as this many uses. */
const WEIGHT_OF_KNOWN = 2;
const JOINED_SHARE = 0.7;
/** In syllables. */
const LONG = 4;
/** A line that would end just before or just after a space ends at it, so spaces are twice as likely there. */
const SPACE_BIAS = 2;

type Tally = Map<string, [joined: number, apart: number]>;

function count(tally: Tally, key: string, isApart: boolean): void {
  const uses = tally.get(key) ?? [0, 0];
  uses[isApart ? 1 : 0]++;
  tally.set(key, uses);
}

/** The odds on a joint, from its uses and from `share`, which is what to expect without any. */
function oddsOf(tally: Tally, key: string, share: number, weight: number): number {
  const [joined, apart] = tally.get(key) ?? [0, 0];
  return (joined + weight * share) / (apart + weight * (1 - share));
}

/** What tells whether a word ends between two stretches of syllables, each with the share of joints to expect of it. */
const signsOf = (head: string, tail: string): [key: string, share: number][] => [
  [`${head.slice(-1)}|`, CLOSING.includes(head.slice(-1)) ? 0.1 : JOINED_SHARE],
  [`|${tail.charAt(0)}`, CLOSING.includes(tail.charAt(0)) ? 0.95 : JOINED_SHARE],
  [`${Math.min(head.length, LONG)} ${Math.min(tail.length, LONG)}`, JOINED_SHARE],
];

/** Whether two stretches of syllables are one word, going by where the text has its spaces elsewhere. */
export function spacingHabits(texts: string[]): (head: string, tail: string) => boolean {
  const tally: Tally = new Map();
  function learn(head: string, tail: string, isApart: boolean): void {
    count(tally, head.slice(-1) + tail.charAt(0), isApart);
    for (const [key] of signsOf(head, tail)) count(tally, key, isApart);
  }
  for (const text of texts) {
    for (const [, word = '', next] of text.matchAll(/([\uAC00-\uD7A3]+)(?= ([\uAC00-\uD7A3]+)|)/g)) {
      for (let at = 1; at < word.length; at++) learn(word.slice(0, at), word.slice(at), false);
      if (next) learn(word, next, true);
    }
  }
  const usual = JOINED_SHARE / (1 - JOINED_SHARE);
  return (head, tail) => {
    const odds = signsOf(head, tail).reduce(
      (all, [key, share]) => (all * oddsOf(tally, key, share, WEIGHT_OF_KNOWN)) / usual,
      usual,
    );
    return oddsOf(tally, head.slice(-1) + tail.charAt(0), odds / (1 + odds), 0.5) > SPACE_BIAS;
  };
}

export const startsWithParticle = (text: string): boolean => PARTICLE.test(text);

/** Korean has spaces, but its lines may also break within a word. Some files keep the spaces at the ends of lines. */
export function koreanJoiner(allLines: Line[]): (upper: string, lower: Line) => boolean {
  const lines = allLines.filter(({ text }) => isHangul(text.charAt(0)));
  if (lines.filter(startsAfterSpace).length > MIN_SPACED_SHARE * lines.length)
    return (_, lower) => !startsAfterSpace(lower);
  const isOneWord = spacingHabits(allLines.map(({ text }) => text));
  return (upper, { text }) =>
    isOneWord(/[\uAC00-\uD7A3]*$/.exec(upper.slice(-LONG))?.[0] ?? '', /^[\uAC00-\uD7A3]*/.exec(text)?.[0] ?? '');
}
