import { Type } from '@sinclair/typebox';
import type * as Box from '@sinclair/typebox';

/** Any key may be left out of a file. Loading fills in the defaults, so the static type can require them. */
export function record<T extends Box.TProperties>(properties: T, description?: string): Box.TObject<T> {
  const schema = Type.Object(properties, description ? { description } : {});
  delete (schema as { required?: unknown }).required;
  return schema;
}

export const text = (description: string, fallback = ''): Box.TString =>
  Type.String({ description, default: fallback });

export const flag = (description: string, fallback = false): Box.TBoolean =>
  Type.Boolean({ description, default: fallback });

export const integer = (description: string, fallback = 0): Box.TInteger =>
  Type.Integer({ description, default: fallback });

export const decimal = (description: string, fallback = 0): Box.TNumber =>
  Type.Number({ description, default: fallback });

export const list = <T extends Box.TSchema>(item: T, description: string, fallback: unknown[] = []): Box.TArray<T> =>
  Type.Array(item, { description, default: fallback });

/** Open-ended, since UpDoc loads values that it does not know. Editors complete from `examples`. */
export const choice = (values: readonly string[], description: string, fallback = ''): Box.TString =>
  Type.String({ description, default: fallback, examples: [...values] });

export const dictionary = <T extends Box.TSchema>(
  value: T,
  description: string,
): Box.TUnsafe<Record<string, Box.Static<T>>> =>
  Type.Unsafe({ type: 'object', additionalProperties: value, description });

/** May be null or absent, and has no default. */
export function maybe<T extends Box.TSchema>(schema: T): Box.TOptional<Box.TUnsafe<Box.Static<T> | null>> {
  const nullable: Record<string, unknown> = { ...schema };
  delete nullable.default;
  if (schema.type) nullable.type = [schema.type, 'null'].flat();
  return Type.Optional(Type.Unsafe<Box.Static<T> | null>(nullable));
}

export const strings = (description: string, fallback: string[] = []): Box.TArray<Box.TString> =>
  list(Type.String(), description, fallback);

export const schemaLink = maybe(text('The JSON Schema of this file, for editors.'));
export const fileVersion = text('The version of UpDoc’s file format.', '1.0');
