import { toPatient, voxelCount, type Grid, type Size3 } from '../../../shared/volume/grid'
import type { Range, Volume } from '../../../shared/volume/volume'

/** A coarser grid, each of whose voxels is a block of the original's. */
export interface Coarsening {
  readonly grid: Grid
  /** Voxels of the original along each side of a block. Blocks at the far edges may hold fewer. */
  readonly block: Size3
}

/** The finest coarsening within both limits. It shrinks the most finely sampled axis first. */
export function coarsen(grid: Grid, mostVoxels: number, longestSide = Infinity): Coarsening {
  const block = grid.size.map((count) => Math.max(Math.ceil(count / longestSide), 1))
  const along = <T>(part: (axis: number) => T): [T, T, T] => [part(0), part(1), part(2)]
  const size = (): Size3 => along((axis) => Math.ceil(grid.size[axis] / block[axis]))
  while (voxelCount(size()) > mostVoxels) {
    const next = along((axis) => (size()[axis] > 1 ? (block[axis] + 1) * grid.spacingMm[axis] : Infinity))
    block[next.indexOf(Math.min(...next))]++
  }
  const spacingMm = along((axis) => grid.spacingMm[axis] * block[axis])
  const originLps = toPatient(
    grid,
    along((axis) => (block[axis] - 1) / 2)
  )
  return { grid: { ...grid, size: size(), spacingMm, originLps }, block: along((axis) => block[axis]) }
}

/** Fills slice `k` of a coarser volume with the mean of each block, `range` being spread over the bytes. */
export function shrinkSlice(
  source: Volume,
  { grid, block }: Coarsening,
  range: Range,
  bytes: Uint8Array,
  k: number
): void {
  const [width, height, depth] = source.grid.size
  const { voxels } = source
  const [columns, rows] = grid.size
  const clamped = new Uint8ClampedArray(bytes.buffer, bytes.byteOffset, bytes.length)
  const gain = 255 / (range[1] - range[0])
  const sums = new Float64Array(width)
  const lastSlice = Math.min((k + 1) * block[2], depth)
  for (let j = 0; j < rows; j++) {
    let lines = 0
    sums.fill(0)
    for (let z = k * block[2]; z < lastSlice; z++) {
      for (let y = j * block[1]; y < Math.min((j + 1) * block[1], height); y++, lines++) {
        const start = width * (y + height * z)
        for (let x = 0; x < width; x++) sums[x] += voxels[start + x]
      }
    }
    for (let i = 0, offset = columns * (j + rows * k); i < columns; i++) {
      const end = Math.min((i + 1) * block[0], width)
      let sum = 0
      for (let x = i * block[0]; x < end; x++) sum += sums[x]
      clamped[offset + i] = (sum / (lines * (end - i * block[0])) - range[0]) * gain
    }
  }
}

/** The least value in each block, so that no thin part of a region of low values is lost. */
export function leastInBlocks(values: Float32Array, size: Size3, { grid, block }: Coarsening): Float32Array {
  const least = new Float32Array(voxelCount(grid.size)).fill(Infinity)
  const columnOf = Int32Array.from({ length: size[0] }, (_, x) => Math.floor(x / block[0]))
  for (let z = 0, offset = 0; z < size[2]; z++) {
    for (let y = 0; y < size[1]; y++) {
      const row = grid.size[0] * (Math.floor(y / block[1]) + grid.size[1] * Math.floor(z / block[2]))
      for (let x = 0; x < size[0]; x++, offset++) {
        if (values[offset] < least[row + columnOf[x]]) least[row + columnOf[x]] = values[offset]
      }
    }
  }
  return least
}
