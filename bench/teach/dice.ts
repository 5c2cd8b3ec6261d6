const NOUNS =
  'harbour valley bridge market garden engine signal ledger archive meadow workshop council journey network surface orchard studio vessel canal quarry terrace budget survey gallery'.split(
    ' ',
  );
const ADJECTIVES =
  'quiet northern narrow golden steady modern hidden coastal ancient compact bright upper rapid gentle central amber'.split(
    ' ',
  );
const VERBS =
  'follows supports crosses improves overlooks connects replaces shelters measures reaches guides covers'.split(' ');
const MONTHS = 'January February March April May June July August September October November December'.split(' ');

const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** Seeded choices, and invented text to fill documents with. */
export class Dice {
  constructor(private state: number) {}

  /** Mulberry32. */
  next(): number {
    this.state = (this.state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(this.state ^ (this.state >>> 15), 1 | this.state);
    mixed = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed;
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  }

  between(least: number, most: number): number {
    return least + Math.floor(this.next() * (most - least + 1));
  }

  chance(share: number): boolean {
    return this.next() < share;
  }

  pick<T>(options: readonly T[]): T {
    return options[this.between(0, options.length - 1)] as T;
  }

  /** The usual wording three times in five, and otherwise one of the others. */
  wording(usual: string, ...others: string[]): string {
    return this.chance(0.6) ? usual : this.pick(others);
  }

  several<T>(least: number, most: number, make: (index: number) => T): T[] {
    return Array.from({ length: this.between(least, most) }, (_, index) => make(index));
  }

  name(): string {
    return [...this.several(1, 2, () => this.pick(ADJECTIVES)), this.pick(NOUNS)].map(capitalised).join(' ');
  }

  phrase(): string {
    return capitalised(
      `${this.pick(ADJECTIVES)} ${this.pick(NOUNS)} ${this.pick(['for', 'near', 'with'])} the ${this.pick(NOUNS)}`,
    );
  }

  sentence(): string {
    const clause = (): string =>
      `the ${this.pick(ADJECTIVES)} ${this.pick(NOUNS)} ${this.pick(VERBS)} the ${this.pick(NOUNS)}`;
    return `${capitalised(this.several(1, 3, clause).join(this.pick([', and ', ' while ', ', so '])))}.`;
  }

  paragraph(least = 2, most = 5): string {
    return this.several(least, most, () => this.sentence()).join(' ');
  }

  date(): { iso: string; day: number; month: string; year: number } {
    const [year, month, day] = [this.between(2026, 2031), this.between(0, 11), this.between(1, 28)];
    return {
      iso: new Date(Date.UTC(year, month, day)).toISOString().slice(0, 10),
      day,
      month: MONTHS[month] as string,
      year,
    };
  }
}
