import type { ParsedSource } from './parsed-source';
import type { ParseRequest } from './parser-messages';

/** Words and elements, which is what a parsed source's memory goes on: roughly 100 MB. */
const MAX_ITEMS = 500_000;
const CHARACTERS_PER_ITEM = 100;
const MIN_ITEMS_PER_SOURCE = 1000;

/** The name counts, because it can decide the type and appears in problems. So does the password. */
function keyOf({ input, options }: ParseRequest): string {
  const { name, url, contentType, stylesheets, bytes } = input;
  const settings = [
    name,
    url,
    contentType,
    stylesheets,
    options.mode,
    options.password,
    options.expectedType,
    options.ignoresTags,
  ];
  // Not imported, since a parser is waiting to be started while this file loads.
  const { createHash } = process.getBuiltinModule('node:crypto');
  return createHash('sha256').update(JSON.stringify(settings)).update(bytes).digest('hex');
}

function itemsIn(parsed: ParsedSource): number {
  if (parsed.type === 'pdf') return parsed.pages.reduce((sum, page) => sum + page.words.length, 0);
  const text = parsed.type === 'web' ? parsed.html : parsed.type === 'doc' ? parsed.xml : parsed.text;
  return parsed.elements.length + text.length / CHARACTERS_PER_ITEM;
}

type Parse = (request: ParseRequest) => Promise<ParsedSource>;

/** Keeps the most recently used results, and shares one that is still on its way. Failures are not kept. */
export function cachedByContent(parse: Parse, maxItems = MAX_ITEMS): Parse {
  const entries = new Map<string, { parsed: Promise<ParsedSource>; items: number }>();

  function evict(): void {
    let total = [...entries.values()].reduce((sum, { items }) => sum + items, 0);
    for (const [key, { items }] of entries) {
      if (total <= maxItems || entries.size === 1) return;
      entries.delete(key);
      total -= items;
    }
  }

  return async (request) => {
    const key = keyOf(request);
    const entry = entries.get(key) ?? { parsed: parse(request), items: 0 };
    entries.delete(key);
    entries.set(key, entry);
    try {
      const parsed = await entry.parsed;
      entry.items = Math.max(MIN_ITEMS_PER_SOURCE, itemsIn(parsed));
      evict();
      return parsed;
    } catch (thrown) {
      entries.delete(key);
      throw thrown;
    }
  };
}
