import type { Element, Root, RootContent } from 'hast';
import { fromHtml } from 'hast-util-from-html';
import { defaultSchema, sanitize, type Schema } from 'hast-util-sanitize';
import { toHtml } from 'hast-util-to-html';

const LAYOUT_TAGS =
  'body main article header footer nav aside figure figcaption caption address time small mark u abbr cite label button form fieldset legend center font big colgroup col';

/** Nothing that is left can hold an address, but for a picture's own bytes. */
const LOOKS_ONLY: Schema = {
  tagNames: [
    ...(defaultSchema.tagNames ?? []).filter((name) => !['input', 'source'].includes(name)),
    ...LAYOUT_TAGS.split(' '),
  ],
  attributes: {
    '*': ['className', 'id', 'style', 'lang', 'dir', 'hidden', 'align', 'width', 'height', 'color', 'role'],
    img: ['alt', ['src', /^data:image\/(png|jpeg|gif|webp|avif|bmp);base64,/i]],
    td: ['colSpan', 'rowSpan'],
    th: ['colSpan', 'rowSpan'],
    ol: ['start', 'type', 'reversed'],
    details: ['open'],
  },
  strip: ['script', 'style', 'head', 'title', 'template', 'noscript', 'svg', 'iframe', 'object', 'select', 'textarea'],
  clobber: [],
  protocols: { src: ['data'] },
  ancestors: {},
};

/** Stands in for a picture that would have to be fetched. */
const GREY_PICTURE = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" width="32" height="24"><rect width="100%" height="100%" fill="#8884"/></svg>')}`;

/** This policy is what forbids requests. Addresses are taken out of the styles only so that none is tried. */
const POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:";

const withoutAddresses = (css: string): string =>
  css
    .replace(/@import\s*(?:url\([^)]*\)|"[^"]*"|'[^']*')[^;]*;?|@font-face\s*\{[^}]*\}/gi, '')
    .replace(/url\(\s*(?:"[^"]*"|'[^']*'|[^)]*)\s*\)/gi, 'none')
    .replace(/(?:-webkit-)?image-set\(/gi, 'unset(');

function tidy(node: Root | RootContent): void {
  if (node.type === 'element' && typeof node.properties.style === 'string') {
    node.properties.style = withoutAddresses(node.properties.style);
  }
  if (node.type === 'element' && node.tagName === 'img') node.properties.src ??= GREY_PICTURE;
  if (node.type === 'element' && node.tagName === 'details') node.properties.open = true;
  if ('children' in node) node.children.forEach(tidy);
}

const styleElement = (css: string): string => `<style>${withoutAddresses(css).replaceAll('</', '<\\/')}</style>`;

/** A document for a frame: it looks like the given HTML under these stylesheets, and can do nothing. */
export function safePage(html: string, stylesheets: string[]): string {
  const page = fromHtml(html).children.find((node): node is Element => node.type === 'element');
  const body = sanitize({ type: 'root', children: page?.children ?? [] }, LOOKS_ONLY) as Root;
  tidy(body);
  const head = `<meta charset="utf-8"><meta http-equiv="Content-Security-Policy" content="${POLICY}"><title>Document</title>`;
  return `<!doctype html><html><head>${head}${stylesheets.map(styleElement).join('')}</head>${toHtml(body)}</html>`;
}
