/** As .NET rounds: stored rules hold sizes that were rounded so. */
export function roundHalfToEven(value: number): number {
  const nearest = Math.round(value);
  const isOddTie = nearest - value === 0.5 && nearest % 2 !== 0;
  // Adding 0 turns -0 into 0.
  return (isOddTie ? nearest - 1 : nearest) + 0;
}

export const roundToTenth = (value: number): number => roundHalfToEven(value * 10) / 10;

export const hexColor = (...channels: number[]): string =>
  `#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`.toUpperCase();

export const BLACK = '#000000';
