import type { Lesson } from './files/studio-file';
import { targetId } from './targets';

/** What a lesson is about. The properties of a repeated block are taught together. */
export const subjectOf = ({ target, blockKey, repeat }: Pick<Lesson, 'target' | 'blockKey' | 'repeat'>): string =>
  targetId(repeat ? '*' : target, blockKey);

export const saysEmpty = ({ text, elementId }: Lesson): boolean => text.trim() === '' && !elementId;

/** A field has one value in a sample, so a new one takes the old one's place. Copies and counter-examples add up. */
export function withLesson(lessons: Lesson[], added: Lesson): Lesson[] {
  const isReplaced = (old: Lesson): boolean => {
    if (targetId(old.target, old.blockKey) !== targetId(added.target, added.blockKey)) return false;
    if (Boolean(old.repeat) !== Boolean(added.repeat)) return true;
    if (old.sample !== added.sample) return false;
    return old.elementId === added.elementId || !(added.repeat || added.isCounter || old.isCounter);
  };
  return [...lessons.filter((old) => !isReplaced(old)), added];
}
