import type { Element } from 'domhandler';

/** In order of precedence. Names match as substrings, so `unavailable` marks navigation. */
const MARKERS: { area: string; tag: string; role?: string; name?: RegExp }[] = [
  { area: 'Navigation', tag: 'nav', role: 'navigation', name: /nav|menu/ },
  { area: 'Header', tag: 'header', role: 'banner', name: /header|masthead/ },
  { area: 'Footer', tag: 'footer', role: 'contentinfo', name: /footer/ },
  { area: 'Sidebar', tag: 'aside', role: 'complementary', name: /sidebar|aside|side-bar|widget-area/ },
  {
    area: 'Main Content',
    tag: 'main',
    role: 'main',
    name: /main-content|page-content|content-area|main-body|primary-content|(^|[ _-])(main|content)($|[ _-])/,
  },
  { area: 'Article', tag: 'article' },
];

const GENERIC_TAGS = ['div', 'table', 'section', 'td'];

/** The area that an element itself marks, if any. */
export function areaMarkedBy({ name: tag, attribs }: Element): string | undefined {
  if (!GENERIC_TAGS.includes(tag)) return MARKERS.find((marker) => marker.tag === tag)?.area;
  const role = attribs.role?.toLowerCase() ?? '';
  const names = `${attribs.class ?? ''} ${attribs.id ?? ''}`.toLowerCase();
  return (MARKERS.find((marker) => marker.role === role) ?? MARKERS.find((marker) => marker.name?.test(names)))?.area;
}
