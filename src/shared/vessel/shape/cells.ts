import { clamp } from '../../statistics'
import { fromOffset, toIndex, toOffset, toPatient, voxelCount, type Grid, type PointLps } from '../../volume/grid'
import type { Vec3 } from '../../volume/vec3'

/** A box of a scan: for each axis, the first voxel in it and the first one beyond it. */
export interface Box {
  readonly low: Vec3
  readonly high: Vec3
}

/** Cells come in sizes this far apart, so that a slightly different box has the very same cells. */
const SIZE_STEP = 2 ** (1 / 6)

export const perAxis = (value: (axis: number) => number): Vec3 => [value(0), value(1), value(2)]

/** The box that holds the points with a margin, within the volume. */
export function boxAround(scan: Grid, points: readonly PointLps[], marginMm: number): Box {
  const indices = points.map((point) => toIndex(scan, point))
  const along = (axis: number): number[] => indices.map((index) => index[axis])
  const reach = (axis: number): number => Math.max(marginMm / scan.spacingMm[axis], 2)
  return {
    low: perAxis((axis) => Math.max(Math.floor(Math.min(...along(axis)) - reach(axis)), 0)),
    high: perAxis((axis) => Math.min(Math.ceil(Math.max(...along(axis)) + reach(axis)) + 1, scan.size[axis]))
  }
}

/** A box of a scan, cut into cubes. They lie on a lattice that starts at the scan's first voxel, wherever the box is. */
export class Cells {
  readonly grid: Grid
  /** The scan's index of the first cell's centre. */
  readonly start: Vec3

  constructor(
    readonly scan: Grid,
    readonly box: Box,
    readonly cellMm: number
  ) {
    const step = perAxis((axis) => cellMm / scan.spacingMm[axis])
    // Every octave of the filters then has its own cells in the same places too.
    const first = perAxis((axis) => 8 * Math.floor(box.low[axis] / step[axis] / 8))
    this.start = perAxis((axis) => first[axis] * step[axis])
    const size = perAxis((axis) => Math.floor((box.high[axis] - 1) / step[axis] + 1e-6) + 1 - first[axis])
    this.grid = { size, spacingMm: [cellMm, cellMm, cellMm], originLps: toPatient(scan, this.start), axes: scan.axes }
  }

  /** The finest cells, but none finer than `finestMm`, of which the box holds at most `most`. */
  static within(scan: Grid, box: Box, finestMm: number, most: number): Cells {
    let cells = new Cells(scan, box, finestMm)
    while (voxelCount(cells.grid.size) > most) cells = new Cells(scan, box, cells.cellMm * SIZE_STEP)
    return cells
  }

  holds(point: PointLps): boolean {
    const { low, high } = this.box
    return toIndex(this.scan, point).every(
      (index, axis) => Math.round(index) >= low[axis] && Math.round(index) < high[axis]
    )
  }

  /** The offset of the cell that holds a point, or of the nearest. */
  cellAt(point: PointLps): number {
    return nearestOffset(this.grid, point)
  }

  centreOf(cell: number): PointLps {
    return toPatient(this.grid, fromOffset(this.grid.size, cell))
  }
}

/** The offset of the voxel of a grid that is nearest to a point. */
export function nearestOffset(grid: Grid, point: PointLps): number {
  const index = toIndex(grid, point)
  return toOffset(
    grid.size,
    perAxis((axis) => clamp(Math.round(index[axis]), 0, grid.size[axis] - 1))
  )
}
