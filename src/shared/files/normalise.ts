import type { Static, TSchema } from '@sinclair/typebox';

/** The keywords that our schemas use. */
export interface SchemaNode {
  type?: string | string[];
  default?: unknown;
  properties?: Record<string, SchemaNode>;
  additionalProperties?: SchemaNode;
  items?: SchemaNode;
}

export type DeepPartial<T> = T extends (infer Item)[]
  ? DeepPartial<Item>[]
  : T extends object
    ? { [Key in keyof T]?: DeepPartial<T[Key]> }
    : T;

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** The schema's own spelling of a key, which files may write in any case. */
export function ownKey({ properties = {} }: SchemaNode, key: string): string | undefined {
  if (Object.hasOwn(properties, key)) return key;
  const lower = key.toLowerCase();
  return Object.keys(properties).find((known) => known.toLowerCase() === lower);
}

function fallbackOf(schema: SchemaNode): unknown {
  if (schema.default !== undefined) return structuredClone(schema.default);
  return schema.type === 'object' && schema.properties ? normalise(schema, {}) : undefined;
}

/** Gives keys the schema's case and fills in defaults. Unknown keys and values of the wrong type pass through. */
export function normalise(schema: SchemaNode, value: unknown): unknown {
  const { items, properties = {}, additionalProperties = {} } = schema;
  if (Array.isArray(value)) return items ? value.map((item) => normalise(items, item)) : value;
  if (!isObject(value)) return value;

  const entries = new Map<string, unknown>();
  for (const [key, child] of Object.entries(value)) {
    const known = ownKey(schema, key);
    entries.set(known ?? key, normalise((known && properties[known]) || additionalProperties, child));
  }
  for (const [key, property] of Object.entries(properties)) {
    const fallback = entries.get(key) == null ? fallbackOf(property) : undefined;
    if (fallback !== undefined) entries.set(key, fallback);
  }
  return Object.fromEntries(entries);
}

/** Builds a file, or a piece of one, from the values that differ from the defaults. */
export function withDefaults<T extends TSchema>(schema: T, values: DeepPartial<Static<T>>): Static<T> {
  return normalise(schema as SchemaNode, values) as Static<T>;
}
