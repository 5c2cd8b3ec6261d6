import { randomUUID } from 'node:crypto';
import { isObject } from '../../shared/files/normalise';
import { PICTURE_SCHEME, type FilledField } from '../../shared/page-preview';
import { toHtml } from '../content/to-html';
import { fieldTypeOf } from '../umbraco/field-type';

/** A value in the editor's own shape, or the reason that there is none. Both texts follow the field's name. */
export type Conversion = { value: unknown; caveat?: string } | { reason: string };

// Matches markup of our own making, in which attribute values are always in double quotes.
const EMBEDDED_PICTURE = new RegExp(`<img(?=[^>]* src="${PICTURE_SCHEME})(?:"[^"]*"|[^">])*>`, 'g');
const MAX_INTEGER = 2 ** 31 - 1;
const CHANGED = { reason: 'is another kind of field on the site than in destination.json, which needs refreshing' };

function richText({ value, text }: FilledField): Conversion {
  if (isObject(value) && 'markup' in value) {
    const markup = String(value.markup).replace(EMBEDDED_PICTURE, '');
    return markup === value.markup
      ? { value }
      : { value: { ...value, markup }, caveat: 'goes without its pictures, which are not uploaded' };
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
  return { value: editor === 'Umbraco.DateTime' ? `${value.date} 00:00:00` : value };
}

/** Umbraco accepts a value of the wrong shape and stores nothing, so the site's editor decides the shape. */
export function valueForEditor(field: FilledField, editor: string, sourceMediaId: string | null): Conversion {
  const type = fieldTypeOf(editor);
  if (type === 'unsupported') return { reason: `uses the editor ${editor}, which cannot be filled` };

  const media = isObject(field.value) && 'media' in field.value ? field.value.media : null;
  if ((type === 'mediaPicker') !== (media !== null)) return CHANGED;
  if (media === 'picture') return { reason: 'is a picture, and pictures are not uploaded' };
  if (media) {
    return { value: [{ key: randomUUID(), mediaKey: sourceMediaId, mediaTypeAlias: '', crops: [], focalPoint: null }] };
  }

  if (type === 'richText') return richText(field);
  if (type === 'number') return number(field, editor);
  if (type === 'date') return date(field, editor);
  return { value: typeof field.value === 'string' ? field.value : field.text };
}

/** The part of a value that Umbraco gives back unaltered. */
function essenceOf(value: unknown, editor: string): string {
  if (Array.isArray(value)) return value.map((item) => (isObject(item) ? item.mediaKey : item)).join();
  const text = String((isObject(value) ? (value.markup ?? value.date) : value) ?? '');
  return fieldTypeOf(editor) === 'date' ? text.slice(0, 10) : text.replaceAll('\r\n', '\n').trim();
}

export const isSameValue = (sent: unknown, stored: unknown, editor: string): boolean =>
  essenceOf(sent, editor) === essenceOf(stored, editor);
