import jpeg from 'jpeg-js';
import { hash, ridge, wave } from './noise';
import type { Scene } from './tours';

type Colour = [red: number, green: number, blue: number];

export const PICTURE = { width: 1400, height: 740 };
const { width, height } = PICTURE;
const LAYERS = 5;
const SHORE = height * 0.62;
const SUNLIGHT: Colour = [255, 250, 232];

const clamp = (share: number): number => Math.min(1, Math.max(0, share));
const colourOf = (hex: string): Colour => [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16)) as Colour;
const mix = (from: Colour, to: Colour, share: number): Colour =>
  from.map((channel, at) => channel + ((to[at] ?? 0) - channel) * clamp(share)) as Colour;

/** How far the conifers of a layer stand above its ground. */
function treeline(seed: number, x: number, size: number): number {
  const nearest = Math.floor(x / size);
  const heights = [-1, 0, 1].map((offset) => {
    const tree = nearest + offset;
    const trunk = (tree + hash(seed, tree)) * size;
    const fromTrunk = Math.abs(x - trunk);
    return size * (1.2 + 1.6 * hash(seed + 1, tree)) - fromTrunk * 3.2 + (fromTrunk % (size / 7)) * 2;
  });
  return Math.max(0, ...heights);
}

/** The row at which a layer of hills starts, in one column. Layer 0 is the farthest. */
function skyline(scene: Scene, layer: number, x: number): number {
  const seed = scene.seed * 10 + layer;
  const relief = ridge(seed, (x / width) * (4.2 - layer * 0.5), 0.26 + scene.relief * 0.17) * scene.relief * 62;
  const trees = layer > 1 ? treeline(seed, x, layer * 5) * scene.trees : 0;
  if (!scene.water) return height * (0.44 + layer * 0.115) + relief - trees;
  if (layer < 2) return SHORE - 78 + layer * 46 + relief * 0.8;
  // The near layers are headlands, which slope into the water from alternate sides.
  const outward = layer === 3 ? x / width : 1 - x / width;
  return height * (0.2 + layer * 0.085) + (outward * 2) ** 1.8 * 290 + relief * 0.6 - trees;
}

function skyAt(scene: Scene, sky: Colour, horizon: Colour, x: number, y: number): Colour {
  const fromSun = Math.hypot(x - scene.sun * width, y - height * 0.25);
  const streak = wave(scene.seed, y / 17 + wave(3, x / 260)) * wave(scene.seed + 1, x / 330 + y / 45);
  const clouded = mix(mix(sky, horizon, y / (height * 0.55)), SUNLIGHT, (streak - 0.15) * 0.4);
  return mix(mix(clouded, SUNLIGHT, 0.8 * Math.exp(-fromSun / 130)), [255, 255, 250], 38 - fromSun);
}

/** Paints a tour's picture, as a JPEG. */
export function paintLandscape(scene: Scene): Buffer {
  const [sky, horizon] = [colourOf(scene.sky), colourOf(scene.horizon)];
  const [far, near] = [colourOf(scene.far), colourOf(scene.near)];
  const water = scene.water ? colourOf(scene.water) : null;
  const data = Buffer.alloc(width * height * 4);

  for (let x = 0; x < width; x++) {
    const tops = Array.from({ length: LAYERS }, (_, layer) => skyline(scene, layer, x));
    for (let y = 0; y < height; y++) {
      let colour = skyAt(scene, sky, horizon, x, y);
      tops.forEach((top, layer) => {
        const foot = water && layer > 1 ? SHORE + (layer - 1) ** 2 * 45 + wave(layer, x / 70) * 3 : height;
        const misted = mix(mix(far, near, layer / (LAYERS - 1)), horizon, ((y - top) / 420) * (1 - layer / LAYERS));
        colour = mix(colour, misted, Math.min(y - top, foot - y + 1));
        if (water && layer === 1 && y > SHORE) {
          const ripple = wave(y >> 1, x / (14 + (y - SHORE) / 5));
          const glitter = Math.exp(-(((x - scene.sun * width) / (50 + (y - SHORE) * 0.5)) ** 2));
          const depth = mix(horizon, water, 0.45 + (y - SHORE) / 230);
          colour = mix(depth, SUNLIGHT, ripple * 0.05 + glitter * (0.25 + ripple * 0.45));
        }
      });
      data.set(colour, (y * width + x) * 4);
    }
  }
  return jpeg.encode({ data, width, height }, 80).data;
}
