// The shortest way through a lumen cuts the inside of every bend. This finds how much longer the centreline is.
import type { Monitor } from '../../monitor'
import { depthsIn } from './depth'
import { gapMm, keysFrom, spread, type Region, type Spread } from './region'

/** A path is a centreline where others follow it for this many radii more. Those to the wall leave it within one. */
const TRUNK_RADII = 2.5
/** And for this many voxels more, which matters in a thin vessel. */
const TRUNK_VOXELS = 2
/** The deviation of the blur that takes the staircase out of a centreline, in the longest sides of a voxel. */
const SMOOTHING_VOXELS = 2.5
/** Thicker slices than this many pixels are smoothed no more, since the work grows as the square. */
const MOST_PIXELS_IN_SLICE = 8
/** Passes that even out the detours beside a fork. */
const BLENDING_PASSES = 4

/** The paths along the middle of the lumen. */
interface Trunks {
  /** Parents come before their children. */
  readonly nodes: Int32Array
  /** For each of the region's nodes, its child that leads farthest, or -1. */
  readonly heirs: Int32Array
  readonly isTrunk: Uint8Array
}

/** For each node, the length of the centreline up to there, less that of the shortest way. */
export function detoursMm(
  region: Region,
  seeds: readonly number[],
  shortestMm: Float32Array,
  monitor: Monitor
): Float32Array {
  const { depthsMm, radiiMm } = depthsIn(region, monitor)
  // 1 in the middle of a vessel of any width, so that a wide way round does not win over a narrow way through.
  const tolls = depthsMm.map((depthMm, node) => (radiiMm[node] / depthMm) ** 3)
  const costs = keysFrom(region, seeds)
  const offer = (from: number, to: number, stepMm: number): number => costs[from] + stepMm * (tolls[from] + tolls[to])
  const paths = spread(region, costs, { offer }, monitor)
  const { order, parents } = paths
  const trunks = trunksOf(region, paths, shortestMm, radiiMm)
  const placesMm = smoothed(region, trunks, parents)

  const detours = new Float32Array(region.count)
  for (const node of order) {
    const parent = parents[node]
    if (parent < 0) continue
    const gainMm = gapMm(placesMm, node, placesMm, parent) - (shortestMm[node] - shortestMm[parent])
    detours[node] = detours[parent] + (trunks.isTrunk[node] ? gainMm : 0)
  }
  const others = order.filter((node) => !trunks.isTrunk[node] && parents[node] >= 0)
  for (let pass = 0; pass < BLENDING_PASSES; pass++) {
    monitor.progress('Measuring along the vessel', 1)
    for (const node of others) detours[node] = meanAround(region, detours, node)
  }
  return detours
}

function trunksOf(region: Region, { order, parents }: Spread, shortestMm: Float32Array, radiiMm: Float32Array): Trunks {
  const slackMm = TRUNK_VOXELS * region.coarsestMm
  const farthestMm = shortestMm.slice()
  const heirs = new Int32Array(region.count).fill(-1)
  const isTrunk = new Uint8Array(region.count)
  for (const node of order.toReversed()) {
    const parent = parents[node]
    if (farthestMm[node] - shortestMm[node] > TRUNK_RADII * radiiMm[node] + slackMm) isTrunk[node] = 1
    if (parent < 0) continue
    isTrunk[parent] |= isTrunk[node]
    if (farthestMm[node] <= farthestMm[parent]) continue
    farthestMm[parent] = farthestMm[node]
    heirs[parent] = node
  }
  return { nodes: order.filter((node) => isTrunk[node]), heirs, isTrunk }
}

/** The places of the nodes, with those on a trunk moved onto a smooth curve. */
function smoothed(region: Region, { nodes, heirs }: Trunks, parents: Int32Array): Float32Array {
  const inner = nodes.filter((node) => parents[node] >= 0 && heirs[node] >= 0)
  const stepsInVoxel = Math.min(region.coarsestMm / region.finestMm, MOST_PIXELS_IN_SLICE)
  const passes = 2 * (SMOOTHING_VOXELS * stepsInVoxel) ** 2
  const pulls = new Float32Array(inner.length)
  const blurred = (placesMm: Float32Array): Float32Array => {
    const places = placesMm.slice()
    for (let pass = 0; pass < passes; pass++) {
      for (let axis = 0; axis < 3; axis++) {
        const at = (node: number): number => places[3 * node + axis]
        inner.forEach((node, n) => (pulls[n] = (at(parents[node]) + at(heirs[node])) / 2 - at(node)))
        inner.forEach((node, n) => (places[3 * node + axis] += pulls[n] / 2))
      }
    }
    return places
  }
  // A blur shrinks every bend. A second one shrinks it as much again, and so tells how much to give back.
  const once = blurred(region.placesMm)
  return blurred(once).map((twice, n) => 2 * once[n] - twice)
}

function meanAround(region: Region, values: Float32Array, node: number): number {
  const count = region.look(node)
  let sum = values[node]
  for (let n = 0; n < count; n++) sum += values[region.near[n]]
  return sum / (count + 1)
}
