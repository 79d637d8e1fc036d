import { toOffset, type Grid, type VoxelIndex } from '../../../shared/volume/grid'
import type { Volume, Voxels } from '../../../shared/volume/volume'
import type { SlicePlane } from './planes'
import { withPart } from './voxels'

/** One slice of a grid as a view shows it: rows from the top, each from the left. */
export interface SliceLayout {
  readonly columns: number
  readonly rows: number
  /** The voxel at the top left. */
  readonly corner: VoxelIndex
  /** Its place in the voxel array, and the steps in that array to the next column and the next row. */
  readonly first: number
  readonly columnStep: number
  readonly rowStep: number
}

function strideOf({ size }: Grid, axis: number): number {
  return [1, size[0], size[0] * size[1]][axis]
}

export function sliceLayout(grid: Grid, { column, row, depth }: SlicePlane, slice: number): SliceLayout {
  const columns = grid.size[column.axis]
  const rows = grid.size[row.axis]
  const leftEdge = withPart(withPart([0, 0, 0], depth.axis, slice), column.axis, column.sign > 0 ? 0 : columns - 1)
  const corner = withPart(leftEdge, row.axis, row.sign > 0 ? 0 : rows - 1)
  return {
    columns,
    rows,
    corner,
    first: toOffset(grid.size, corner),
    columnStep: column.sign * strideOf(grid, column.axis),
    rowStep: row.sign * strideOf(grid, row.axis)
  }
}

/** The first and last slice of a slab about `slice`: those whose centres lie within it, and in the volume. */
export function slabSlices(grid: Grid, plane: SlicePlane, slice: number, slabMm: number): readonly [number, number] {
  const reach = Math.floor(slabMm / 2 / grid.spacingMm[plane.depth.axis] + 1e-6)
  return [Math.max(slice - reach, 0), Math.min(slice + reach, grid.size[plane.depth.axis] - 1)]
}

/** The values of one slice. */
export function cutSlice(voxels: Voxels, { columns, rows, first, columnStep, rowStep }: SliceLayout): Float32Array {
  const values = new Float32Array(columns * rows)
  for (let row = 0, pixel = 0; row < rows; row++) {
    for (let column = 0, offset = first + row * rowStep; column < columns; column++, offset += columnStep) {
      values[pixel++] = voxels[offset]
    }
  }
  return values
}

/** The maximum intensity projection of the slices `from` to `to`, both included. */
export function cutSlab(
  { grid, voxels }: Volume,
  plane: SlicePlane,
  [from, to]: readonly [number, number]
): Float32Array {
  const layout = sliceLayout(grid, plane, from)
  const { columns, rows, first, columnStep, rowStep } = layout
  const sliceStep = strideOf(grid, plane.depth.axis)
  const values = cutSlice(voxels, layout)
  // Row by row, so that the voxels of a row stay in the cache from one slice to the next, along whichever axis.
  for (let row = 0; row < rows; row++) {
    for (let behind = 1; behind <= to - from; behind++) {
      let offset = first + row * rowStep + behind * sliceStep
      for (let pixel = row * columns; pixel < (row + 1) * columns; pixel++, offset += columnStep) {
        if (voxels[offset] > values[pixel]) values[pixel] = voxels[offset]
      }
    }
  }
  return values
}

/** The slice of the brightest voxel behind `voxel` in a slab. Where neighbouring slices tie, their middle one. */
export function brightestSlice(
  { grid, voxels }: Volume,
  plane: SlicePlane,
  voxel: VoxelIndex,
  [from, to]: readonly [number, number]
): number {
  const valueAt = (slice: number): number => voxels[toOffset(grid.size, withPart(voxel, plane.depth.axis, slice))]
  let best = voxel[plane.depth.axis]
  for (let slice = from; slice <= to; slice++) if (valueAt(slice) > valueAt(best)) best = slice
  if (best === voxel[plane.depth.axis]) return best
  let last = best
  while (last < to && valueAt(last + 1) === valueAt(best)) last++
  return (best + last) >> 1
}
