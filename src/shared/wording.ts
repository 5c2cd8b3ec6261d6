export const count = (amount: number, noun: string): string =>
  `${amount.toLocaleString('en-GB')} ${noun}${amount === 1 ? '' : 's'}`;

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** A sentence, to follow a colon in another. */
export const asClause = (sentence: string): string => sentence.charAt(0).toLowerCase() + sentence.slice(1);
