import { toIndex, toOffset, toPatient, type Grid, type PointLps } from '../../volume/grid'
import { interpolate } from '../../volume/interpolate'
import type { Vec3 } from '../../volume/vec3'
import type { Volume } from '../../volume/volume'
import { vesselCost, type LumenShares } from '../search/cost'
import { Cells, perAxis } from '../shape/cells'
import type { FilterKernel } from '../shape/fields'
import { findShape, type Contrast, type Shape } from '../shape/tubularity'

/** A cube of cells, with what the filters found in each and what a mm through it costs. */
export interface Block extends Required<Shape> {
  readonly costs: Float32Array
}

/** A block has 2 to this power cells along each edge. */
export const BLOCK_BITS = 5
export const BLOCK_EDGE = 1 << BLOCK_BITS
/** A block is filtered with this many cells round it, at scales up to this many cells. */
const MARGIN_CELLS = 8
const FINE_SCALE_CELLS = 3
/** Wider scales are rated once for the whole scan, in at most so many cells. */
const MOST_COARSE_CELLS = 2e6

/** The shape of a whole scan in fine cells, worked out only for the blocks that are asked for. */
export class Blocks {
  readonly grid: Grid
  private readonly coarse: { tubularity: Volume; scaleMm: Float32Array }

  constructor(
    private readonly kernel: FilterKernel,
    private readonly volume: Volume,
    readonly cellMm: number,
    private readonly contrast: Contrast,
    private readonly shares: LumenShares,
    progress: () => void
  ) {
    const whole = { low: perAxis(() => 0), high: volume.grid.size }
    this.grid = new Cells(volume.grid, whole, cellMm).grid
    const cells = Cells.within(volume.grid, whole, 2 * cellMm, MOST_COARSE_CELLS)
    const { tubularity, scaleMm = tubularity } = findShape(kernel, volume, cells, contrast, {
      withScales: true,
      progress
    })
    for (let cell = 0; cell < scaleMm.length; cell++)
      if (scaleMm[cell] < FINE_SCALE_CELLS * cellMm) tubularity[cell] = 0
    this.coarse = { tubularity: { grid: cells.grid, voxels: tubularity }, scaleMm }
  }

  centreOf(cell: Vec3): PointLps {
    return toPatient(this.grid, cell)
  }

  /** The block whose first cell this is. Cells beyond the scan have a share below 0. */
  blockFrom(first: Vec3): Block {
    const { volume, cellMm } = this
    const inScan = (axis: number, cell: number): number => (cell * cellMm) / volume.grid.spacingMm[axis]
    const low = perAxis((axis) => Math.ceil(inScan(axis, Math.max(first[axis] - MARGIN_CELLS, 0)) + 1e-6 * first[axis]))
    const high = perAxis((axis) =>
      Math.min(Math.ceil(inScan(axis, first[axis] + BLOCK_EDGE + MARGIN_CELLS - 1)) + 1, volume.grid.size[axis])
    )
    const cells = new Cells(volume.grid, { low, high }, cellMm)
    const found = findShape(this.kernel, volume, cells, this.contrast, {
      withScales: true,
      largestScaleMm: FINE_SCALE_CELLS * cellMm
    })
    const corner = perAxis((axis) => Math.round(toIndex(cells.grid, this.centreOf(first))[axis]))
    const size = perAxis((axis) => Math.min(BLOCK_EDGE, cells.grid.size[axis] - corner[axis]))
    const core = (values: Float32Array, beyond = 0): Float32Array => {
      const part = new Float32Array(BLOCK_EDGE ** 3).fill(beyond)
      for (let k = 0; k < size[2]; k++) {
        for (let j = 0; j < size[1]; j++) {
          const from = toOffset(cells.grid.size, [corner[0], corner[1] + j, corner[2] + k])
          part.set(values.subarray(from, from + size[0]), BLOCK_EDGE * (j + BLOCK_EDGE * k))
        }
      }
      return part
    }
    const shape = {
      share: core(found.share, -1),
      tubularity: core(found.tubularity),
      valley: core(found.valley),
      scaleMm: core(found.scaleMm ?? found.valley)
    }
    this.addCoarse(shape, first)
    return { ...shape, costs: vesselCost(shape, this.shares) }
  }

  private addCoarse({ share, tubularity, scaleMm }: Required<Shape>, first: Vec3): void {
    const { grid } = this.coarse.tubularity
    const step = this.cellMm / grid.spacingMm[0]
    for (let cell = 0; cell < share.length; cell++) {
      if (share[cell] < 0.5 * this.shares.dim) continue
      const i = first[0] + (cell & (BLOCK_EDGE - 1))
      const j = first[1] + ((cell >> BLOCK_BITS) & (BLOCK_EDGE - 1))
      const k = first[2] + (cell >> (2 * BLOCK_BITS))
      const wide = interpolate(this.coarse.tubularity, i * step, j * step, k * step)
      if (wide <= tubularity[cell]) continue
      tubularity[cell] = wide
      scaleMm[cell] = interpolate({ grid, voxels: this.coarse.scaleMm }, i * step, j * step, k * step)
    }
  }
}
