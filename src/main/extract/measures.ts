/** To one decimal, halves to even as .NET rounds: stored rules hold such sizes. */
export function roundToTenth(value: number): number {
  const tenths = value * 10;
  const nearest = Math.round(tenths);
  const isOddTie = nearest - tenths === 0.5 && nearest % 2 !== 0;
  return (isOddTie ? nearest - 1 : nearest) / 10 + 0;
}

export const hexColor = (...channels: number[]): string =>
  `#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`.toUpperCase();

export const BLACK = '#000000';
