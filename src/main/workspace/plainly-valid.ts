import { isObject, type SchemaNode } from '../../shared/files/normalise';

const UNDERSTOOD = new Set(['type', 'enum', 'items', 'properties', 'additionalProperties']);
const NOTES = new Set(['description', 'default', 'examples']);

function isOfType(value: unknown, type: string): boolean {
  if (type === 'integer') return Number.isInteger(value);
  if (type === 'number') return Number.isFinite(value);
  return type === (value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value);
}

/** True only for a value that ajv would accept. False also means that the schema is beyond this check. */
export function isPlainlyValid(schema: SchemaNode & { enum?: unknown[] }, value: unknown): boolean {
  if (typeof schema !== 'object') return false;
  if (!Object.keys(schema).every((keyword) => UNDERSTOOD.has(keyword) || NOTES.has(keyword))) return false;
  const { type, items = {}, properties = {}, additionalProperties = {} } = schema;
  if (type && ![type].flat().some((one) => isOfType(value, one))) return false;
  if (schema.enum && !schema.enum.includes(value)) return false;
  if (Array.isArray(value)) return value.every((item) => isPlainlyValid(items, item));
  const schemaOf = (key: string): SchemaNode =>
    (Object.hasOwn(properties, key) && properties[key]) || additionalProperties;
  return !isObject(value) || Object.entries(value).every(([key, child]) => isPlainlyValid(schemaOf(key), child));
}
