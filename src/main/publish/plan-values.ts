import type { FilledField } from '../../shared/page-preview';
import { warning, type Outcome, type Place, type Problem } from '../../shared/problem';
import { valueForEditor } from './editor-value';
import { locateField, type Slot } from './locate-field';
import type { Target } from './target';

/** A mapped value in the shape that the site takes, and where it goes. */
export interface PlannedValue extends Slot {
  field: FilledField;
  label: string;
  value: unknown;
}

export const placeOf = ({ target, blockKey }: FilledField): Place => ({ target, ...(blockKey && { blockKey }) });

export async function planValues(
  target: Target,
  pageId: string,
  fields: FilledField[],
  sourceMediaId: string | null,
): Promise<Outcome<PlannedValue[]>> {
  const planned: PlannedValue[] = [];
  const problems: Problem[] = [];
  for (const field of fields) {
    const { label, ...location } = await locateField(target, pageId, field);
    const leaveOut = (code: string, reason: string): void => {
      problems.push(warning(code, `${label} ${reason}, so its value was left out.`, placeOf(field)));
    };
    if ('reason' in location) {
      leaveOut('field-not-on-site', location.reason);
      continue;
    }
    const conversion = valueForEditor(field, location.slot.property.editor, sourceMediaId);
    if ('reason' in conversion) {
      leaveOut('value-not-accepted', conversion.reason);
      continue;
    }
    if (conversion.caveat) problems.push(warning('value-incomplete', `${label} ${conversion.caveat}.`, placeOf(field)));
    planned.push({ ...location.slot, field, label, value: conversion.value });
  }
  return { value: planned, problems };
}
