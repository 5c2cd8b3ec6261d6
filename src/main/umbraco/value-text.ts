import { fromHtml } from 'hast-util-from-html';
import { toText } from 'hast-util-to-text';
import { isObject } from '../../shared/files/normalise';
import { isBlockValue, placedBlocks, type BlockData } from './block-value';

const lines = (texts: string[]): string => texts.filter(Boolean).join('\n');

export const textOfBlock = ({ values }: BlockData): string => lines(values.map(({ value }) => textOfValue(value)));

/** A value from the site as a person would read it. Empty when it has no such reading. */
export function textOfValue(value: unknown): string {
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  if (Array.isArray(value)) return value.map(textOfValue).filter(Boolean).join(', ');
  if (isBlockValue(value)) return lines(placedBlocks(value).map(textOfBlock));
  if (!isObject(value)) return String(value ?? '').replace(/^(\d{4}-\d\d-\d\d) 00:00:00$/, '$1');
  if (typeof value.markup === 'string') return toText(fromHtml(value.markup, { fragment: true })).trim();
  if (typeof value.date === 'string') return value.date.slice(0, 16).replace('T00:00', '').replace('T', ' ');
  return typeof value.mediaKey === 'string' ? `Media item ${value.mediaKey.slice(0, 8)}` : '';
}
