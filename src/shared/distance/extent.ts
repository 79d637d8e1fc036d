import { inParts } from '../volume/parts'

/** The greatest distance in a map, and how many voxels have one. */
export interface Extent {
  maxDistance: number
  reached: number
}

export function extentOf(distances: Float32Array): Extent {
  const extent = { maxDistance: 0, reached: 0 }
  inParts(distances.length, (start, end) => extend(extent, distances, start, end))
  return extent
}

function extend(extent: Extent, distances: Float32Array, start: number, end: number): void {
  let { maxDistance, reached } = extent
  for (let voxel = start; voxel < end; voxel++) {
    const distance = distances[voxel]
    if (distance === Infinity) continue
    reached++
    if (distance > maxDistance) maxDistance = distance
  }
  extent.maxDistance = maxDistance
  extent.reached = reached
}
