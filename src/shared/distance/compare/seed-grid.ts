import type { Size3 } from '../../volume/grid'
import { MAX_SEEDS } from './choices'

const SIDE = 7
const CENTRE = 24
/** It shares no factor with 49, so that steps of this length reach every point. */
const STRIDE = 20

/**
 * The first `count` voxels of the paper's grid: 7 columns of 7, every other column shifted down, at the places drawn
 * in its picture of 240 x 291. The order starts in the middle and keeps any first few far apart. In a volume, the
 * points are also spread over 7 slices.
 */
export function gridSeeds(size: Size3, count: number): number[] {
  const [width = 1, height = 1, depth = 1] = size.filter((length) => length > 1)
  return Array.from({ length: count }, (_, n) => {
    const point = (CENTRE + STRIDE * n) % MAX_SEEDS
    const column = Math.floor(point / SIDE)
    const row = point % SIDE
    const x = Math.floor((width * (33.25 + 30 * column)) / 240)
    const y = Math.floor((height * (16.25 + 40 * row + 22 * (column % 2))) / 291)
    const z = Math.floor((depth * (((column + 2 * row + 1) % SIDE) + 0.5)) / SIDE)
    return x + width * (y + height * z)
  })
}
