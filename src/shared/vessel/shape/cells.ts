import { blur } from '../../volume/blur'
import { fromOffset, toOffset, toPatient, voxelCount, type Grid, type PointLps } from '../../volume/grid'
import type { Vec3 } from '../../volume/vec3'
import type { Volume } from '../../volume/volume'
import type { Sampler } from '../learn/sampler'
import { clamp } from '../../statistics'

/** A box of a scan: for each axis, the first voxel in it and the first one beyond it. */
export interface Box {
  readonly low: Vec3
  readonly high: Vec3
}

export const perAxis = (value: (axis: number) => number): Vec3 => [value(0), value(1), value(2)]

/** The box that holds the points with a margin, within the volume. */
export function boxAround(sampler: Sampler, points: readonly PointLps[], marginMm: number): Box {
  const { size, spacingMm } = sampler.grid
  const indices = points.map((point) => sampler.toIndex(point))
  const reach = (axis: number): number => Math.max(marginMm / spacingMm[axis], 2)
  return {
    low: perAxis((axis) => Math.max(Math.floor(Math.min(...indices.map((index) => index[axis])) - reach(axis)), 0)),
    high: perAxis((axis) =>
      Math.min(Math.ceil(Math.max(...indices.map((index) => index[axis])) + reach(axis)) + 1, size[axis])
    )
  }
}

/** The grid on which a route is searched: a box of the scan, with its voxels joined into cells of about `cellMm`. */
export class Cells {
  readonly grid: Grid
  /** Voxels to a cell, along each axis. */
  readonly bins: Vec3

  constructor(
    private readonly sampler: Sampler,
    readonly box: Box,
    cellMm: number
  ) {
    const scan = sampler.grid
    const span = perAxis((axis) => box.high[axis] - box.low[axis])
    const bins = perAxis((axis) => clamp(Math.floor(cellMm / scan.spacingMm[axis] + 0.4), 1, span[axis]))
    this.bins = bins
    this.grid = {
      size: perAxis((axis) => Math.ceil(span[axis] / bins[axis])),
      spacingMm: perAxis((axis) => scan.spacingMm[axis] * bins[axis]),
      originLps: toPatient(
        scan,
        perAxis((axis) => box.low[axis] + (bins[axis] - 1) / 2)
      ),
      axes: scan.axes
    }
  }

  holds(point: PointLps): boolean {
    return this.sampler
      .toIndex(point)
      .every((index, axis) => Math.round(index) >= this.box.low[axis] && Math.round(index) < this.box.high[axis])
  }

  /** The offset of the cell that holds a point, or of the nearest. */
  cellAt(point: PointLps): number {
    const index = this.sampler.toIndex(point)
    const { size } = this.grid
    return toOffset(
      size,
      perAxis((axis) =>
        clamp(Math.floor((Math.round(index[axis]) - this.box.low[axis]) / this.bins[axis]), 0, size[axis] - 1)
      )
    )
  }

  centreOf(cell: number): PointLps {
    return toPatient(this.grid, fromOffset(this.grid.size, cell))
  }

  /** The mean of each cell's voxels, in the scan or in a mask on its grid, and blurred if asked. */
  means(voxels: Volume['voxels'], blurred: boolean, progress: (fraction: number) => void): Float32Array {
    const { size } = this.grid
    const { bins, box } = this
    const [width, height] = this.sampler.grid.size
    const means = new Float32Array(voxelCount(size))
    const share = 1 / voxelCount(bins)
    for (let k = 0; k < size[2] * bins[2]; k++) {
      progress(k / (size[2] * bins[2]))
      for (let j = 0; j < size[1] * bins[1]; j++) {
        // A cell that reaches beyond the box takes the box's last voxel again.
        const row =
          width * (Math.min(box.low[1] + j, box.high[1] - 1) + height * Math.min(box.low[2] + k, box.high[2] - 1))
        const first = size[0] * (Math.floor(j / bins[1]) + size[1] * Math.floor(k / bins[2]))
        addRow(voxels, row + box.low[0], row + box.high[0] - 1, bins[0], share, means, first, size[0])
      }
    }
    if (blurred) blur(means, size, 0.2)
    return means
  }
}

function addRow(
  voxels: Volume['voxels'],
  from: number,
  last: number,
  bin: number,
  share: number,
  means: Float32Array,
  first: number,
  count: number
): void {
  let voxel = from
  for (let cell = first; cell < first + count; cell++) {
    let sum = 0
    for (const end = voxel + bin; voxel < end; voxel++) sum += voxels[voxel < last ? voxel : last]
    means[cell] += sum * share
  }
}
