/** A repeatable number from 0 to 1 for two whole numbers. */
export function hash(seed: number, step: number): number {
  let bits = Math.imul(seed, 374761393) + Math.imul(step, 668265263);
  bits = Math.imul(bits ^ (bits >>> 13), 1274126177);
  return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
}

/** A smooth curve from -1 to 1 that turns about once a unit. */
export function wave(seed: number, x: number): number {
  const step = Math.floor(x);
  const blend = (x - step) ** 2 * (3 - 2 * (x - step));
  return 2 * (hash(seed, step) * (1 - blend) + hash(seed, step + 1) * blend) - 1;
}

/** Waves of ever finer detail, which together look like a skyline. */
export function ridge(seed: number, x: number, roughness: number): number {
  let height = 0;
  for (let octave = 0; octave < 6; octave++) height += wave(seed * 7 + octave, x * 2.1 ** octave) * roughness ** octave;
  return height;
}
