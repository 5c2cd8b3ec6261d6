import type { Lesson } from '../../shared/files/studio-file';
import { holdsNumericDate, parseDate } from '../map/parse-date';
import { parseNumber } from '../map/parse-number';
import type { Family } from './family';
import { dateValue, locate, numberValue, wholeOf, type Occurrence } from './locate';

const COMMON_LOCALES = [
  'en-GB',
  'en-US',
  'de-DE',
  'fr-FR',
  'es-ES',
  'it-IT',
  'nl-NL',
  'pt-PT',
  'da-DK',
  'sv-SE',
  'nb-NO',
  'fi-FI',
  'pl-PL',
  'cs-CZ',
  'tr-TR',
  'ru-RU',
];

/** A date or number field takes only the first date or number of what it is shown. */
export function typedLesson(lesson: Lesson, type: string, locale: string | null): Lesson {
  if (lesson.isCounter || (type !== 'date' && type !== 'number')) return lesson;
  const value =
    type === 'date'
      ? parseDate(lesson.text, locale)
      : (numberValue(lesson.text) ?? parseNumber(lesson.text, locale)?.number);
  return value == null ? lesson : { ...lesson, text: String(value) };
}

/** Everywhere that a lesson's text stands, or just where it was pointed at if it is still there. */
export function placesOf(family: Family, { sample, text, elementId }: Lesson, locale: string | null): Occurrence[] {
  const items = family.itemsOf(sample);
  const pointed = items.find(({ element }) => element.id === elementId);
  if (text.trim() === '') return pointed ? [[wholeOf(pointed)]] : [];
  const places = locate(items, text, locale);
  const exact = places.filter(([{ item }]) => item === pointed);
  return exact.length > 0 ? exact : places;
}

/** The locale under which the most numbers and dates of the lessons are found. Null if none is needed. */
export function guessLocale(family: Family, lessons: Lesson[]): string | null {
  const typed = lessons.filter(({ text }) => numberValue(text) !== null || dateValue(text) !== null);
  const missing = typed.filter((lesson) => placesOf(family, lesson, null).length === 0);
  const inWords = lessons.filter(
    ({ text }) => text.length < 30 && /\d{4}/.test(text) && !parseDate(text, null) && !holdsNumericDate(text),
  );
  if (missing.length + inWords.length === 0) return null;
  const score = (locale: string | null): number =>
    typed.filter((lesson) => placesOf(family, lesson, locale).length > 0).length +
    inWords.filter(({ text }) => parseDate(text, locale)).length;
  const [best] = [null, ...COMMON_LOCALES]
    .map((locale) => ({ locale, score: score(locale) }))
    .sort((a, b) => b.score - a.score);
  return best?.locale ?? null;
}
