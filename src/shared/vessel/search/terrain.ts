import type { Terrain } from '../../distance/problem'
import { stepLengths } from '../../distance/steps'
import { toOffset, toPatient, voxelCount, type Grid, type PointLps } from '../../volume/grid'
import { interpolate } from '../../volume/interpolate'
import { nearestOffset, perAxis } from '../shape/cells'
import type { CostField } from './cost-field'
import type { Obstacles } from './obstacles'

/** What GRAYMAT searches, and where that lies. */
export interface Ground {
  readonly grid: Grid
  readonly terrain: Terrain
}

/** The costs with the obstacles in them. No no-go sphere covers a point in `keep`. */
export function groundOf(field: CostField, obstacles: Obstacles, keep: readonly PointLps[]): Ground {
  const { grid, grey, given } = obstacles.mask
    ? onVoxels(field, obstacles.mask)
    : { grid: field.cells.grid, grey: field.costs, given: undefined }
  const mask = obstacles.maskOn(
    grid,
    given,
    keep.map((point) => nearestOffset(grid, point))
  )
  return { grid, terrain: { size: grid.size, grey, cost: 'graymat', steps: stepLengths('mm', grid), mask } }
}

/** A mask may have walls and gaps of one voxel, which only the scan's own grid keeps. */
function onVoxels(
  { cells, costs }: CostField,
  mask: Uint8Array
): { grid: Grid; grey: Float32Array; given: Uint8Array } {
  const { scan, box, start, cellMm } = cells
  const { low, high } = box
  const size = perAxis((axis) => high[axis] - low[axis])
  const [grey, given] = [new Float32Array(voxelCount(size)), new Uint8Array(voxelCount(size))]
  const source = { grid: cells.grid, voxels: costs }
  const inCells = (axis: number, index: number): number => ((index - start[axis]) * scan.spacingMm[axis]) / cellMm
  for (let k = low[2], to = 0; k < high[2]; k++) {
    for (let j = low[1]; j < high[1]; j++) {
      for (let i = low[0], from = toOffset(scan.size, [i, j, k]); i < high[0]; i++, from++, to++) {
        if (mask[from] === 0) continue
        given[to] = 1
        grey[to] = interpolate(source, inCells(0, i), inCells(1, j), inCells(2, k))
      }
    }
  }
  return { grid: { ...scan, size, originLps: toPatient(scan, low) }, grey, given }
}
