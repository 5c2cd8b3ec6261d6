const hyphenate = (text: string, separators: RegExp): string =>
  text.toLowerCase().replace(separators, '-').replace(/^-|-$/g, '');

/** Keeps the letters of every script, so that two different names seldom share a slug. */
export function slug(text: string): string {
  const spelt = text.replace(/[\uFB00-\uFB06]/g, (ligature) => ligature.normalize('NFKC')).normalize('NFC');
  return hyphenate(spelt.replace(/[\uFE00-\uFE0F]/g, ''), /[^\p{L}\p{M}\p{Nd}]+/gu);
}

/** UpDoc's slug, which stored rule keys and mappings may still use. */
export const updocSlug = (text: string): string => hyphenate(text, /[^a-z0-9]+/g);

export const sameText = (a: string | null | undefined, b: string | null | undefined): boolean =>
  a != null && b != null && a.toLowerCase() === b.toLowerCase();
