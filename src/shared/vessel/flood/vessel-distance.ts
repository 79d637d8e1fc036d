import type { Extent } from '../../distance/extent'
import { labelArray, type Labels, type Seeds } from '../../distance/nearest-seed'
import type { Monitor } from '../../monitor'
import { voxelCount } from '../../volume/grid'
import { detoursMm } from './detours'
import type { FoundLumen } from './find-lumen'
import { shortestWays } from './shortest'

export interface VesselDistances {
  /** In mm, for each voxel of the scan. `Infinity` outside the lumen. */
  readonly distances: Float32Array
  readonly extent: Extent
  /** The nearest seed of each voxel, or 0 where unreached. */
  findLabels(): Labels
}

/**
 * Millimetres from the seeds through a lumen. A voxel has the length of the centreline up to its own level, so the
 * fronts lie across the vessel.
 */
export function vesselDistances(
  { region, starts }: FoundLumen,
  seeds: Seeds,
  maxDistance: number | undefined,
  monitor: Monitor
): VesselDistances {
  const { voxels, grid } = region
  const sources = [...starts.keys()]
  const { order, parents, lengthsMm } = shortestWays(region, sources, monitor)
  const detours = detoursMm(region, sources, lengthsMm, monitor)
  const distances = new Float32Array(voxelCount(grid.size)).fill(Infinity)
  const extent = { maxDistance: 0, reached: 0 }
  for (const node of order) {
    const mm = Math.fround(lengthsMm[node] + Math.max(detours[node], 0))
    if (mm > (maxDistance ?? Infinity)) continue
    distances[voxels[node]] = mm
    extent.maxDistance = Math.max(extent.maxDistance, mm)
    extent.reached++
  }
  const findLabels = (): Labels => {
    const labelOf = (seed: number): number => seeds.labels?.[seed] ?? seed + 1
    const nearest = new Float32Array(region.count)
    for (const [node, seed] of starts) nearest[node] = labelOf(seed)
    const greatest = nearest.reduce((a, b) => Math.max(a, b), 0)
    const labels = labelArray(greatest, distances.length)
    for (const node of order) {
      if (parents[node] >= 0) nearest[node] = nearest[parents[node]]
      if (distances[voxels[node]] < Infinity) labels[voxels[node]] = nearest[node]
    }
    return labels
  }
  return { distances, extent, findLabels }
}
