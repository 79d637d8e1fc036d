import { InputError } from '../errors'
import { toOffset, toPatient, voxelCount, type Grid, type Size3 } from './grid'
import { VOXEL_ARRAYS, voxelTypeOf, type Volume, type Voxels } from './volume'

/** The first index kept, and the first one not kept. */
export type IndexRange = readonly [start: number, end: number]
/** A part of a volume: a range along each axis. */
export type Box = readonly [IndexRange, IndexRange, IndexRange]

export function wholeBox(size: Size3): Box {
  // prettier-ignore
  return [[0, size[0]], [0, size[1]], [0, size[2]]]
}

export function boxSize([i, j, k]: Box): Size3 {
  return [i[1] - i[0], j[1] - j[0], k[1] - k[0]]
}

/** As `--crop` takes it. */
export function describeBox(box: Box): string {
  return box.map((range) => range.join(':')).join(',')
}

/** Ends beyond the volume are moved back to its edge. A box with no voxel in the volume is refused. */
export function fitBox(box: Box, size: Size3): Box {
  const [i, j, k] = box.map(([start, end], axis): IndexRange => [start, Math.min(end, size[axis])])
  if ([i, j, k].every(([start, end]) => start >= 0 && start < end)) return [i, j, k]
  throw new InputError(
    `The crop holds no voxel of this ${size.join('x')} volume. Choose ranges within ${describeBox(wholeBox(size))}.`
  )
}

/** The grid of a part. Its voxels stay where they were in the patient. */
export function cropGrid(grid: Grid, box: Box): Grid {
  return { ...grid, size: boxSize(box), originLps: toPatient(grid, [box[0][0], box[1][0], box[2][0]]) }
}

/** A copy of the voxels in `box`, which must lie within `size`. */
export function cropVoxels(voxels: Voxels, size: Size3, box: Box): Voxels {
  const part = new VOXEL_ARRAYS[voxelTypeOf(voxels)](voxelCount(boxSize(box)))
  const width = boxSize(box)[0]
  let filled = 0
  for (let k = box[2][0]; k < box[2][1]; k++) {
    for (let j = box[1][0]; j < box[1][1]; j++, filled += width) {
      const start = toOffset(size, [box[0][0], j, k])
      part.set(voxels.subarray(start, start + width), filled)
    }
  }
  return part
}

export function cropVolume({ grid, voxels }: Volume, box: Box): Volume {
  const fitted = fitBox(box, grid.size)
  return { grid: cropGrid(grid, fitted), voxels: cropVoxels(voxels, grid.size, fitted) }
}
