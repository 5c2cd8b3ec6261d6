/** The start of a text, with a mark where its lines would otherwise run together. */
export const oneLine = (text: string, length: number): string =>
  text
    .slice(0, length)
    .trim()
    .replace(/\s*\n\s*/g, ' · ');
