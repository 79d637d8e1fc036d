import { inParts } from '../volume/parts'
import type { Stop } from './problem'

/** The greatest distance that a search must settle, given the targets' distances so far. */
export function reachOf(stop: Stop, distanceAt: (voxel: number) => number): number {
  const { maxDistance = Infinity, targets = [] } = stop
  if (targets.length === 0) return maxDistance
  let farthest = 0
  for (const target of targets) farthest = Math.max(farthest, distanceAt(target))
  return Math.min(farthest, maxDistance)
}

/** Marks all beyond `reach` as unreached, so that a stopped search gives the same map by any method. */
export function forgetBeyond(distances: Float32Array, reach: number): void {
  if (reach === Infinity) return
  inParts(distances.length, (start, end) => {
    for (let voxel = start; voxel < end; voxel++) if (distances[voxel] > reach) distances[voxel] = Infinity
  })
}
