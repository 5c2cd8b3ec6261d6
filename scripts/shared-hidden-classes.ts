import { parseSync, Visitor, type Plugin } from 'vite';

/**
 * Node 20 gives every `{ ...old, added }` a hidden class of its own. Making one takes twenty times as long, and all
 * code that reads such objects falls to its slowest form. Naming the usual prototype first changes no meaning, and
 * makes V8 build the object the ordinary way.
 */
export function withSharedHiddenClasses(code: string): string {
  const starts: number[] = [];
  new Visitor({
    ObjectExpression({ properties }) {
      // A literal may name its prototype only once.
      const hasOwn = properties.some(
        (one) => one.type === 'Property' && code.slice(one.key.start, one.key.end).includes('__proto__'),
      );
      if (properties[0]?.type === 'SpreadElement' && !hasOwn) starts.push(properties[0].start);
    },
  }).visit(parseSync('chunk.js', code).program);
  const cuts = [0, ...starts.sort((a, b) => a - b)];
  return cuts.map((start, at) => code.slice(start, cuts[at + 1])).join('__proto__:Object.prototype,');
}

export const sharedHiddenClasses: Plugin = { name: 'shared-hidden-classes', renderChunk: withSharedHiddenClasses };
