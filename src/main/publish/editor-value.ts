import { randomUUID } from 'node:crypto';
import { isObject } from '../../shared/files/normalise';
import type { FilledField, MediaValue } from '../../shared/page-preview';
import { sameText } from '../../shared/slug';
import { toHtml } from '../content/to-html';
import type { SiteProperty } from '../umbraco/content-types';
import { fieldTypeOf } from '../umbraco/field-type';
import { withLibraryPictures } from './rich-text-pictures';

/** A value in the editor's own shape, or the reason that there is none. Both texts follow the field's name. */
type Conversion = { value: unknown; caveat?: string } | { reason: string };

/** The media item of a picture, by its ref, or of the source itself. */
type MediaIds = (ref: string | null) => string | undefined;

type Editor = Pick<SiteProperty, 'editor' | 'options' | 'multiple'>;

const MAX_INTEGER = 2 ** 31 - 1;
const CHANGED = { reason: 'is another kind of field on the site than in destination.json, which needs refreshing' };

export const mediaOf = ({ value }: FilledField): MediaValue | null =>
  isObject(value) && 'media' in value ? (value as MediaValue) : null;

function richText({ value, text, pictures = [] }: FilledField, mediaIds: MediaIds): Conversion {
  if (isObject(value) && 'markup' in value) {
    return { value: { ...value, markup: withLibraryPictures(String(value.markup), pictures, mediaIds) } };
  }
  const lines = text.split('\n').filter((line) => line.trim() !== '');
  return { value: { markup: toHtml(lines.map((line) => ({ kind: 'paragraph', runs: [{ text: line }] }))) } };
}

function number({ value }: FilledField, editor: string): Conversion {
  if (typeof value !== 'number') return CHANGED;
  if (editor !== 'Umbraco.Integer') return { value };
  if (!Number.isInteger(value)) return { reason: `takes whole numbers, and the source has ${value}` };
  return Math.abs(value) > MAX_INTEGER ? { reason: `cannot hold a number as large as ${value}` } : { value };
}

function date({ value }: FilledField, editor: string): Conversion {
  if (!isObject(value) || !('date' in value)) return CHANGED;
  // This picker is invalid without a zone, and the source names none.
  if (editor === 'Umbraco.DateTimeWithTimeZone')
    return { value: { date: `${value.date}T00:00:00+00:00`, timeZone: 'UTC' } };
  return { value: editor === 'Umbraco.DateTime' ? `${value.date} 00:00:00` : value };
}

/** Umbraco stores a choice that is none of its options, and several in a dropdown that shows one. */
function choices({ value, text }: FilledField, { options, multiple }: Editor): Conversion {
  const wanted = Array.isArray(value) ? value : [text];
  const known = wanted.flatMap((choice) => options.find((option) => sameText(option, choice)) ?? []);
  if (known.length === 0) return { reason: `has no option "${text}" on the site, only ${options.join(', ')}` };
  const kept = multiple ? known : known.slice(0, 1);
  const why = kept.length < known.length ? 'takes one choice' : 'lacks some of those options on the site';
  return {
    value: kept,
    ...(kept.length < wanted.length && { caveat: `${why}, so of "${text}" it gets "${kept.join(', ')}"` }),
  };
}

function picked(media: MediaValue, mediaIds: MediaIds): Conversion {
  const mediaKey = mediaIds(media.media === 'picture' ? media.picture.ref : null);
  if (!mediaKey) return { reason: 'has no picture to pick' };
  return { value: [{ key: randomUUID(), mediaKey, mediaTypeAlias: '', crops: [], focalPoint: null }] };
}

/** Umbraco accepts a value of the wrong shape and stores nothing, so the site's editor decides the shape. */
export function valueForEditor(field: FilledField, property: Editor, mediaIds: MediaIds): Conversion {
  const { editor } = property;
  const type = fieldTypeOf(editor);
  if (type === 'unsupported') return { reason: `uses the editor ${editor}, which cannot be filled` };

  const media = mediaOf(field);
  if ((type === 'mediaPicker') !== (media !== null)) return CHANGED;
  if (media) return picked(media, mediaIds);
  if (type === 'richText') return richText(field, mediaIds);
  if (type === 'number') return number(field, editor);
  if (type === 'date') return date(field, editor);
  if (type === 'dropdown') return choices(field, property);
  if (type === 'toggle') return typeof field.value === 'boolean' ? { value: field.value } : CHANGED;
  if (type === 'tags') return Array.isArray(field.value) ? { value: field.value } : CHANGED;
  return { value: typeof field.value === 'string' ? field.value : field.text };
}
