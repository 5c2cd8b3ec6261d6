/** A hyphen or an asterisk is not one. */
export const BULLETS = '•●○■□▪▫◆◇►▸';

export const LEADING_BULLET = new RegExp(`^\\s*[${BULLETS}]\\s*`);

export const startsWithBullet = (text: string): boolean => LEADING_BULLET.test(text);

const HEADING_SIZE_RATIO = 1.15;

/** The font size that most elements have; of equals, the first seen. */
export function bodySizeOf(elements: readonly { fontSize: number }[]): number {
  const counts = new Map<number, number>();
  for (const { fontSize } of elements) counts.set(fontSize, (counts.get(fontSize) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0] ?? 0;
}

/** Text larger than this stands out among these elements as a heading. */
export const headingThreshold = (elements: readonly { fontSize: number }[]): number =>
  HEADING_SIZE_RATIO * bodySizeOf(elements);
