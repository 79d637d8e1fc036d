import type { Size3 } from '../../../../shared/volume/grid'
import type { Volume } from '../../../../shared/volume/volume'

export const BRICK_BITS = 3
export const BRICK_SIDE = 1 << BRICK_BITS

/** A volume made ready for casting rays. Its indices are the original's plus `BORDER`. */
export interface BrickedVolume {
  /** With the outermost voxels repeated, so that a sample or a gradient near the edge needs no test. */
  readonly voxels: Uint8Array
  readonly size: Size3
  /** For each brick, the greatest value that a sample in it can have. */
  readonly peaks: Uint8Array
  readonly bricks: Size3
}

export const BORDER = 2

export function brickVolume({ grid, voxels: source }: Volume<Uint8Array>): BrickedVolume {
  const [columns, rows, slices] = grid.size
  const size: Size3 = [columns + 2 * BORDER, rows + 2 * BORDER, slices + 2 * BORDER]
  const voxels = new Uint8Array(size[0] * size[1] * size[2])
  const inner = (index: number, count: number): number => Math.min(Math.max(index - BORDER, 0), count - 1)
  for (let z = 0, to = 0; z < size[2]; z++) {
    for (let y = 0; y < size[1]; y++, to += size[0]) {
      const from = columns * (inner(y, rows) + rows * inner(z, slices))
      voxels.fill(source[from], to, to + BORDER)
      voxels.set(source.subarray(from, from + columns), to + BORDER)
      voxels.fill(source[from + columns - 1], to + BORDER + columns, to + size[0])
    }
  }
  const across = (axis: number): number => Math.ceil(size[axis] / BRICK_SIDE)
  const bricks: Size3 = [across(0), across(1), across(2)]
  return { voxels, size, bricks, peaks: peaksOf(voxels, size, bricks) }
}

/** A sample mixes its voxel with the next along each axis, so a brick reaches one voxel into its neighbours. */
function peaksOf(voxels: Uint8Array, [width, height, depth]: Size3, bricks: Size3): Uint8Array {
  return new Uint8Array(bricks[0] * bricks[1] * bricks[2]).map((_, brick) => {
    const left = (brick % bricks[0]) * BRICK_SIDE
    const top = (Math.floor(brick / bricks[0]) % bricks[1]) * BRICK_SIDE
    const front = Math.floor(brick / bricks[0] / bricks[1]) * BRICK_SIDE
    const length = Math.min(BRICK_SIDE + 1, width - left)
    let peak = 0
    for (let z = front; z <= Math.min(front + BRICK_SIDE, depth - 1); z++) {
      for (let y = top; y <= Math.min(top + BRICK_SIDE, height - 1); y++) {
        const start = left + width * (y + height * z)
        for (let offset = start; offset < start + length; offset++) peak = Math.max(peak, voxels[offset])
      }
    }
    return peak
  })
}
