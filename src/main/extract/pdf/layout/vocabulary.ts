const HYPHEN = 0x2d;
const LAST_PLAIN_CODE = 0xffff;
const LETTER = /\p{L}/u;

/** For each plain character: 1 for a letter, -1 for any other, and 0 until it has been met. */
const letters = new Int8Array(LAST_PLAIN_CODE + 1);

function isLetter(code: number): boolean {
  if (code > LAST_PLAIN_CODE) return LETTER.test(String.fromCodePoint(code));
  return (letters[code] ||= LETTER.test(String.fromCharCode(code)) ? 1 : -1) > 0;
}

/** Where the letters and hyphens from `start` on end. */
function endOfWord(text: string, start: number): number {
  let end = start;
  while (end < text.length) {
    const code = text.codePointAt(end) as number;
    if (code !== HYPHEN && !isLetter(code)) break;
    end += code > LAST_PLAIN_CODE ? 2 : 1;
  }
  return end;
}

/** FNV-1a, cut down to a size that V8 keeps without allocating. */
function hashOf(text: string, start: number, end: number): number {
  let hash = 0x811c9dc5 | 0;
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash >> 1;
}

/**
 * The words that a text uses. Only their hashes are kept, as cutting each one out takes twice as long. Among
 * 20,000 different words, one question in 100,000 wrongly gets a yes.
 */
export class Vocabulary {
  private readonly hashes = new Set<number>();

  /** Gives the first word if it `endsAWord` that began elsewhere, and then leaves it out. */
  add(text: string, endsAWord: boolean): string | undefined {
    let first: string | undefined;
    for (let start = 0, end: number; start < text.length; start = end + 1) {
      end = endOfWord(text, start);
      if (end === start) continue;
      if (endsAWord && first === undefined) first = text.slice(start, end);
      else this.hashes.add(hashOf(text, start, end));
    }
    return first;
  }

  has(word: string): boolean {
    return this.hashes.has(hashOf(word, 0, word.length));
  }
}
