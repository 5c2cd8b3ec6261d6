import type { Declaration } from './style-rules';

/** Gives a custom property's value, with its own variables filled in. */
export type Variables = (name: string) => string | undefined;

/** Variables that each repeat the one before grow exponentially. */
const MAX_VALUE_LENGTH = 2000;

function closingBracket(text: string, from: number): number {
  for (let at = from, depth = 1; at < text.length; at++) {
    if (text[at] === '(') depth++;
    if (text[at] === ')' && --depth === 0) return at;
  }
  return text.length;
}

/** Undefined if a variable has neither a value nor a fallback. */
export function substitute(value: string, variables: Variables): string | undefined {
  const call = /\bvar\(\s*(--[^\s,)]*)\s*(,?)/i.exec(value);
  if (!call) return value;
  if (value.length > MAX_VALUE_LENGTH) return undefined;
  const [opening, name = '', hasFallback] = call;
  const start = call.index + opening.length;
  const end = closingBracket(value, start);
  const filled = variables(name) ?? (hasFallback ? substitute(value.slice(start, end).trim(), variables) : undefined);
  const rest = substitute(value.slice(end + 1), variables);
  if (filled === undefined || rest === undefined || filled.length + rest.length > MAX_VALUE_LENGTH) return undefined;
  return value.slice(0, call.index) + filled + rest;
}

/** An element's variables: its own, the strongest declaration first, and otherwise its parent's. */
export function variablesOf(declarations: Declaration[], inherited: Variables): Variables {
  const own = declarations.filter(({ property }) => property.startsWith('--'));
  if (own.length === 0) return inherited;
  const known = new Map<string, string | undefined>();
  const variables: Variables = (name) => {
    if (known.has(name)) return known.get(name);
    const value = own.find(({ property }) => property === name)?.value ?? 'inherit';
    // A variable that comes back to itself finds nothing.
    known.set(name, undefined);
    if (value === 'inherit' || value === 'unset') known.set(name, inherited(name));
    else if (value !== 'initial') known.set(name, substitute(value, variables));
    return known.get(name);
  };
  return variables;
}
