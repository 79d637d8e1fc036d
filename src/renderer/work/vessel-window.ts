import type { DistanceRequest } from '../../shared/protocol/jobs'
import { median } from '../../shared/statistics'
import { contains, nearestVoxel, toIndex, toOffset } from '../../shared/volume/grid'
import type { Range, Volume } from '../../shared/volume/volume'

/** The window's top lies this far from the tissue towards the seeds' value, so that noise in the lumen costs little. */
const TOP_SHARE = 0.6

/**
 * The window in which inverted GRAYMAT crosses the seeds' vessel almost free, and tissue at the full price.
 * `tissue` is the value up to which nothing is vessel. Null unless the seeds are clearly brighter than that.
 */
export function vesselWindow({ grid, voxels }: Volume, seeds: DistanceRequest['seeds'], tissue: number): Range | null {
  if (seeds === 'background') return null
  const values = seeds.flatMap(({ points, painted }) => [
    ...points
      .map((point) => nearestVoxel(toIndex(grid, point)))
      .filter((voxel) => contains(grid.size, voxel))
      .map((voxel) => voxels[toOffset(grid.size, voxel)]),
    ...painted.filter((_, n) => n % 2 === 0).map((first, run) => voxels[first + (painted[2 * run + 1] >> 1)])
  ])
  const [low, high] = [tissue, tissue + TOP_SHARE * (median(values) - tissue)].map((value) =>
    Number(value.toPrecision(3))
  )
  return high > low ? [low, high] : null
}
