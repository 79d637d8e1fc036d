import type { Size3 } from '../volume/grid'
import { stepIndex, type StepLengths } from './steps'

/** One step from a voxel to a neighbour. */
export interface Move {
  /** What to add to the voxel's offset. */
  readonly offset: number
  readonly length: number
  /** The sides of the volume from which this move would leave it, as in `sidesOf`. */
  readonly leaves: number
}

const sideBits = (low: boolean, high: boolean, axis: number): number => ((low ? 1 : 0) | (high ? 2 : 0)) << (2 * axis)

/** The sides of the volume from which a step would leave it. */
export const sidesLeftBy = (dx: number, dy: number, dz: number): number =>
  sideBits(dx < 0, dx > 0, 0) | sideBits(dy < 0, dy > 0, 1) | sideBits(dz < 0, dz > 0, 2)

/** The 26 moves, or 8 in an image, shortest first. A move is open if `(move.leaves & sidesOf(size, voxel)) === 0`. */
export function movesIn(size: Size3, steps: StepLengths): Move[] {
  const along = (axis: number): number[] => (size[axis] > 1 ? [-1, 0, 1] : [0])
  const moves: Move[] = []
  for (const dz of along(2)) {
    for (const dy of along(1)) {
      for (const dx of along(0)) {
        const leaves = sidesLeftBy(dx, dy, dz)
        const offset = dx + size[0] * (dy + size[1] * dz)
        if (leaves !== 0) moves.push({ offset, length: steps[stepIndex(dx, dy, dz)], leaves })
      }
    }
  }
  return moves.sort((a, b) => a.length - b.length)
}

/** The sides of the volume on which a voxel lies: two bits for each axis. */
export function sidesOf(size: Size3, voxel: number): number {
  const row = (voxel / size[0]) | 0
  const z = (row / size[1]) | 0
  const y = row - z * size[1]
  const x = voxel - row * size[0]
  return (
    sideBits(x === 0, x === size[0] - 1, 0) |
    sideBits(y === 0, y === size[1] - 1, 1) |
    sideBits(z === 0, z === size[2] - 1, 2)
  )
}
