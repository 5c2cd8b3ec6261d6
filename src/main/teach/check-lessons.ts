import type { DestinationFile } from '../../shared/files/destination-file';
import type { Lesson } from '../../shared/files/studio-file';
import { saysEmpty } from '../../shared/lessons';
import type { FilledField, PagePreview } from '../../shared/page-preview';
import { warning, type Problem } from '../../shared/problem';
import { labelOfTarget, resolveTargets, targetId } from '../../shared/targets';
import { parseDate } from '../map/parse-date';
import { parseNumber } from '../map/parse-number';
import { dateValue, numberValue, plainValue, RETYPED_LIKENESS } from './locate';
import { squeeze, wordLikeness, wordsOf } from './words';

/** As tolerant as finding the value was. */
function gives({ type, text, value }: FilledField, lesson: Lesson, locale: string | null): boolean {
  if (lesson.text.trim() === '') return lesson.elementId != null;
  const [number, date] = [numberValue(lesson.text), dateValue(lesson.text)];
  if (type === 'number') return value === (number ?? parseNumber(lesson.text, locale)?.number);
  if (type === 'date') return text === (date ?? parseDate(lesson.text, locale));
  if (type === 'toggle') return true;
  if (number !== null) return parseNumber(text, locale)?.number === number;
  if (date !== null && parseDate(text, locale) === date) return true;
  const spellings = [lesson.text, plainValue(lesson.text)];
  return spellings.some(
    (one) => squeeze(one) === squeeze(text) || (wordsOf(one).length > 5 && wordLikeness(one, text) > RETYPED_LIKENESS),
  );
}

/** Warns of each field for which a sample's preview is not what its lessons ask. */
export function unmetLessons(
  destination: DestinationFile,
  lessons: Lesson[],
  { fields }: PagePreview,
  locale: string | null,
): Problem[] {
  const unmet = lessons.filter((lesson) => {
    const own = fields.filter(
      ({ target, blockKey }) => targetId(target, blockKey) === targetId(lesson.target, lesson.blockKey),
    );
    if (saysEmpty(lesson)) return !lesson.repeat && own.length > 0;
    if (lesson.isCounter) return own.some(({ elementIds }) => elementIds.includes(lesson.elementId ?? ''));
    return !own.some((field) => (lesson.item == null || field.index === lesson.item) && gives(field, lesson, locale));
  });
  return [...new Map(unmet.map((lesson) => [targetId(lesson.target, lesson.blockKey), lesson])).values()].flatMap(
    (lesson) =>
      resolveTargets(destination, lesson).map((target) =>
        warning('not-learned', `No rule was found that gives ${labelOfTarget(target)} its value in ${lesson.sample}.`, {
          file: lesson.sample,
          target: target.property.alias,
          blockKey: target.block?.key,
        }),
      ),
  );
}
