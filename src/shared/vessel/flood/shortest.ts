import type { Monitor } from '../../monitor'
import { gapMm, keysFrom, spread, type Region, type Spread } from './region'

/** The length of the string, in the longest sides of a voxel. A staircase half a voxel deep then adds under 1%. */
const STRING_VOXELS = 5

/**
 * The length of the shortest way from the seeds to each node. Steps between neighbours would overstate a slanting
 * line by up to 13%. So each path drags a point behind it on a string, and its length is that of the point's smooth
 * track, and the string.
 */
export function shortestWays(
  region: Region,
  seeds: readonly number[],
  monitor: Monitor
): Spread & { readonly lengthsMm: Float32Array } {
  const { placesMm } = region
  const stringMm = STRING_VOXELS * region.coarsestMm
  const lengthsMm = keysFrom(region, seeds)
  const dragged = placesMm.slice()
  const tracksMm = new Float32Array(region.count)
  const settle = (node: number, parent: number): void => {
    if (parent < 0) return
    const awayMm = gapMm(dragged, parent, placesMm, node)
    const pulledMm = Math.max(awayMm - stringMm, 0)
    const share = pulledMm > 0 ? pulledMm / awayMm : 0
    for (let axis = 0; axis < 3; axis++) {
      const before = dragged[3 * parent + axis]
      dragged[3 * node + axis] = before + share * (placesMm[3 * node + axis] - before)
    }
    tracksMm[node] = tracksMm[parent] + pulledMm
  }
  const offer = (from: number, to: number): number => tracksMm[from] + gapMm(dragged, from, placesMm, to)
  return { ...spread(region, lengthsMm, { offer, settle }, monitor), lengthsMm }
}
