import type { Voxels } from '../../volume/volume'
import { ROW_BYTES } from './kernel/layout'
import type { Tiling, Triple } from './tiling'

/** How a box of voxels lies in an array: how far apart its neighbours are, and its runs of four along a row. */
export interface Strides {
  readonly x: number
  readonly run: number
  readonly y: number
  readonly z: number
}

export function volumeStrides({ strides: [x, y, z] }: Tiling): Strides {
  return { x, run: 4 * x, y, z }
}

export function slotStrides({ shape }: Tiling): Strides {
  return { x: 4, run: 1, y: ROW_BYTES / 4, z: (shape[1] * ROW_BYTES) / 4 }
}

export function indexIn(strides: Strides, x: number, y: number, z: number): number {
  return (x & 3) * strides.x + (x >> 2) * strides.run + y * strides.y + z * strides.z
}

/**
 * Copies a box between a volume and a slot. The inner loops run across the rows, so that the processor waits for
 * many rows to come from memory at once. `| 0` spares them the checks for overflow.
 */
// prettier-ignore
export function copyBox(
  extent: Triple,
  from: Voxels, fromStart: number, fromStrides: Strides,
  to: Float32Array, toStart: number, toStrides: Strides
): void {
  const width = extent[0] | 0, height = extent[1] | 0, depth = extent[2] | 0
  const fromX = fromStrides.x | 0, fromY = fromStrides.y | 0, toX = toStrides.x | 0, toY = toStrides.y | 0
  for (let z = 0; z < depth; z++) {
    for (let x = 0; x < width; x += x + 4 <= width ? 4 : 1) {
      let source = (fromStart + indexIn(fromStrides, x, 0, z)) | 0
      let target = (toStart + indexIn(toStrides, x, 0, z)) | 0
      const wholeRun = x + 4 <= width
      for (let y = 0; y < height; y++, source = (source + fromY) | 0, target = (target + toY) | 0) {
        to[target] = from[source]
        if (!wholeRun) continue
        to[(target + toX) | 0] = from[(source + fromX) | 0]
        to[(target + (toX << 1)) | 0] = from[(source + (fromX << 1)) | 0]
        to[(target + Math.imul(toX, 3)) | 0] = from[(source + Math.imul(fromX, 3)) | 0]
      }
    }
  }
}
