import { DATE_PATTERN } from '../patterns/date-pattern';
import { literalPattern } from '../patterns/dotnet-pattern';

const KNOWN_SHAPES = [DATE_PATTERN, '[\\w.+-]+@[\\w-]+(?:\\.[\\w-]+)+', '(?:https?://|www\\.)\\S*[\\w/]'];

/** Spaces group thousands only in some families, and make the pattern harder to read. */
export const numberPattern = (isSpaced: boolean): string =>
  isSpaced ? '\\d+(?:[.,]\\d+|\\s\\d{3}\\b)*' : '\\d+(?:[.,]\\d+)*';

/** "AB-1234" as letters, a hyphen and figures: the form of a code without its content. */
function formOf(value: string, number: string): string | undefined {
  if (!/\d/.test(value) || !/[^\d.,\s]/.test(value) || value.length > 30) return undefined;
  const piece = (text: string): string =>
    /^\d/.test(text) ? number : /^\p{L}/u.test(text) ? '\\p{L}+' : literalPattern(text);
  return value.replace(/\d+(?:[.,]\d+)*|\p{L}+|[^]/gu, piece);
}

/** Patterns that might describe a value by its form, with their costs. The caller checks which do. */
export function shapesOf(value: string, number = numberPattern(false)): { pattern: string; cost: number }[] {
  const form = formOf(value, number);
  return [
    ...[...KNOWN_SHAPES, `\\p{Sc} ?${number}`].map((pattern) => ({ pattern, cost: 0.7 })),
    ...(form ? [{ pattern: form, cost: 1.5 }] : []),
  ];
}
