import { InputError } from '../../errors'
import { seededRandom } from '../../random'
import { axialGrid, voxelCount, type Size3 } from '../../volume/grid'
import { valueRange, type Volume, type Voxels } from '../../volume/volume'
import type { GeneratedImage } from './choices'

const MAX_VOXELS = 2 ** 26

/** A grey from a place, where each coordinate runs from -0.5 to 0.5 and is 0 on an axis of length 1. */
type Painter = (x: number, y: number, z: number, random: () => number) => number

/** Soft-edged ovals, later ones on top: centre x and y, half-width, half-height, grey. They suggest a portrait. */
const OVALS = [
  [0.02, 0.36, 0.34, 0.36, 150],
  [-0.24, 0.3, 0.07, 0.2, 112],
  [0.04, 0.32, 0.03, 0.26, 205],
  [0, -0.2, 0.2, 0.2, 84],
  [0, -0.14, 0.16, 0.17, 140],
  [-0.06, -0.17, 0.025, 0.014, 88],
  [0.06, -0.17, 0.025, 0.014, 88],
  [0, -0.05, 0.045, 0.012, 104]
]

/** 1 inside a radius of 1, and 0 outside, with a rim that is `softness` wide. */
const cover = (radius: number, softness: number): number => Math.min(Math.max((1 - radius) / softness + 0.5, 0), 1)

const PAINTERS: Record<GeneratedImage, Painter> = {
  noise: (_x, _y, _z, random) => Math.floor(256 * random()),
  photo(x, y, z, random) {
    const trellis = Math.max(Math.cos(40 * (x + y + z)), Math.cos(40 * (x - y))) ** 16
    let grey = 96 + 24 * x + 10 * Math.sin(7 * y) + 28 * trellis
    for (const [centreX, centreY, halfWidth, halfHeight, tone] of OVALS) {
      const squared = ((x - centreX) / halfWidth) ** 2 + ((y - centreY) / halfHeight) ** 2 + (z / 0.4) ** 2
      if (squared < 1.3) grey += cover(Math.sqrt(squared), 0.15) * (tone * (1.1 - 0.2 * squared) - grey)
    }
    return grey + 3 * (random() - random())
  },
  ball: (x, y, z) => 255 - 245 * cover(Math.sqrt(x * x + y * y + z * z) / 0.35, 0.03)
}

/**
 * An 8-bit image of one of the paper's three kinds: uniform noise; a low-contrast picture with shading, edges and
 * grain, in place of its photograph; or a dark ball on white, for large uniform areas. It is the same every time.
 */
export function generateImage(kind: GeneratedImage, size: Size3): Volume<Uint8Array> {
  if (voxelCount(size) > MAX_VOXELS) {
    throw new InputError(
      `A generated image can have ${MAX_VOXELS} voxels, and ${size.join(' x ')} has more. Choose a smaller size.`
    )
  }
  const random = seededRandom(1)
  const paint = PAINTERS[kind]
  const voxels = new Uint8Array(voxelCount(size))
  const place = (index: number, axis: number): number => (index + 0.5) / size[axis] - 0.5
  let voxel = 0
  for (let k = 0; k < size[2]; k++) {
    for (let j = 0; j < size[1]; j++) {
      for (let i = 0; i < size[0]; i++) voxels[voxel++] = paint(place(i, 0), place(j, 1), place(k, 2), random)
    }
  }
  return { grid: axialGrid(size), voxels }
}

/** The least grey becomes 0, the greatest 255, and those between are rounded. */
export function toEightBits(grey: Voxels): Uint8Array {
  const [darkest, brightest] = valueRange(grey)
  const scale = brightest > darkest ? 255 / (brightest - darkest) : 0
  return new Uint8Array(grey.length).map((_, voxel) => Math.round((grey[voxel] - darkest) * scale))
}
