import { isObject } from './files/normalise';
import type { Condition } from './files/rule';

export function textValue(value: unknown): string {
  return ['string', 'number', 'boolean'].includes(typeof value) ? String(value) : '';
}

/** The alternatives of a text test or a marker. */
export const textValues = (value: unknown): string[] =>
  (Array.isArray(value) ? value : [value]).map(textValue).filter((text) => text !== '');

export function numberValue(value: unknown): number {
  const number = typeof value === 'number' ? value : Number(textValue(value).replaceAll(',', ''));
  return Number.isFinite(number) ? number : 0;
}

export function rangeValue(value: unknown): { min: number; max: number } | null {
  if (!isObject(value)) return null;
  const { min, max } = value;
  return typeof min === 'number' && typeof max === 'number' ? { min, max } : null;
}

export const flagValue = (value: unknown): boolean => textValue(value).toLowerCase() === 'true';

export const conditionsValue = (value: unknown): Condition[] =>
  Array.isArray(value)
    ? value.filter((item): item is Condition => isObject(item) && typeof item.type === 'string')
    : [];
