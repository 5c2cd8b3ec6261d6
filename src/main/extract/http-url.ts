/** The absolute form of a reference without its fragment, if that is an http(s) address. */
export function httpUrl(reference: string, base?: string): string | undefined {
  if (!URL.canParse(reference, base)) return undefined;
  const url = new URL(reference, base);
  url.hash = '';
  return /^https?:$/.test(url.protocol) ? url.href : undefined;
}
