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

const FIRST_SYLLABLE = 0xac00;
const SYLLABLES = 11_172;

/** How often syllables were joined and how often apart, by one sign of the place between them. */
class Tally {
  private readonly uses = new Map<number, { joined: number; apart: number }>();

  count(sign: number, isApart: boolean): void {
    let uses = this.uses.get(sign);
    if (!uses) this.uses.set(sign, (uses = { joined: 0, apart: 0 }));
    if (isApart) uses.apart++;
    else uses.joined++;
  }

  /** The odds on a joint, from its uses and from `share`, which is what to expect without any. */
  odds(sign: number, share: number, weight = WEIGHT_OF_KNOWN): number {
    const { joined = 0, apart = 0 } = this.uses.get(sign) ?? {};
    return (joined + weight * share) / (apart + weight * (1 - share));
  }
}

/** What tells whether a word ends at a place in some syllables. */
function signsAt(syllables: string, at: number): Record<'before' | 'after' | 'pair' | 'lengths', number> {
  const before = syllables.charCodeAt(at - 1) - FIRST_SYLLABLE;
  const after = syllables.charCodeAt(at) - FIRST_SYLLABLE;
  const lengths = Math.min(at, LONG) * (LONG + 1) + Math.min(syllables.length - at, LONG);
  return { before, after, pair: before * SYLLABLES + after, lengths };
}

/** Whether two stretches of syllables are one word, going by where the text has its spaces elsewhere. */
export function spacingHabits(texts: string[]): (head: string, tail: string) => boolean {
  const tallies = { before: new Tally(), after: new Tally(), pair: new Tally(), lengths: new Tally() };
  function learn(syllables: string, at: number, isApart: boolean): void {
    const { before, after, pair, lengths } = signsAt(syllables, at);
    tallies.before.count(before, isApart);
    tallies.after.count(after, isApart);
    tallies.pair.count(pair, isApart);
    tallies.lengths.count(lengths, isApart);
  }
  for (const text of texts) {
    for (const { 1: word = '', 2: next } of text.matchAll(/([\uAC00-\uD7A3]+)(?= ([\uAC00-\uD7A3]+)|)/g)) {
      for (let at = 1; at < word.length; at++) learn(word, at, false);
      if (next) learn(word + next, word.length, true);
    }
  }
  const usual = JOINED_SHARE / (1 - JOINED_SHARE);
  return (head, tail) => {
    const { before, after, pair, lengths } = signsAt(head + tail, head.length);
    const odds = [
      tallies.before.odds(before, CLOSING.includes(head.slice(-1)) ? 0.1 : JOINED_SHARE),
      tallies.after.odds(after, CLOSING.includes(tail.charAt(0)) ? 0.95 : JOINED_SHARE),
      tallies.lengths.odds(lengths, JOINED_SHARE),
    ].reduce((all, one) => (all * one) / usual, usual);
    return tallies.pair.odds(pair, odds / (1 + odds), 0.5) > SPACE_BIAS;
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
