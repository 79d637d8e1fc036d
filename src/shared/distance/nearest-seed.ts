import { InputError } from '../errors'
import { unmonitored, type Monitor } from '../monitor'
import { ARC_COSTS } from './costs'
import { movesIn, sidesOf, type Move } from './neighbours'
import type { Terrain } from './problem'

export type Labels = Uint8Array | Uint16Array | Float32Array

export interface Seeds {
  /** Offsets in the volume. */
  readonly voxels: ArrayLike<number>
  /** Whole numbers from 1. Without them, seed n has label n + 1. */
  readonly labels?: ArrayLike<number>
}

const STAGE = 'Finding the nearest seeds'
const VOXELS_PER_REPORT = 1 << 16
/** Each voxel's way back is 1 + the index of a move, or one of these. */
const UNKNOWN = 0
const NOWHERE = 255

/**
 * For each voxel, the label of a seed from which it has its distance, or 0 if it is unreached. Ties go by a fixed
 * order of steps, and on a plateau to the side that is fewer steps away, so the same map gives the same labels.
 * Of two seeds in one voxel, the first counts.
 */
export function nearestSeedLabels(
  terrain: Terrain,
  distances: Float32Array,
  seeds: Seeds,
  monitor: Monitor = unmonitored
): Labels {
  const labelOf = (index: number): number => seeds.labels?.[index] ?? index + 1
  let greatest = 0
  for (let index = 0; index < seeds.voxels.length; index++) greatest = Math.max(greatest, labelOf(index))
  const labels = labelArray(greatest, distances.length)
  const ways = new Uint8Array(distances.length)
  for (let index = seeds.voxels.length - 1; index >= 0; index--) {
    const seed = seeds.voxels[index]
    if (distances[seed] === 0) labels[seed] = labelOf(index)
    ways[seed] = NOWHERE
  }
  const moves = movesIn(terrain.size, terrain.steps)
  const flats = findWaysDown(terrain, distances, moves, ways, monitor)
  if (flats > 0) findWaysAcross(terrain, distances, moves, ways, monitor)

  const offsets = Int32Array.from(moves, (move) => move.offset)
  for (let voxel = 0; voxel < labels.length; voxel++) {
    if (voxel % VOXELS_PER_REPORT === 0) monitor.progress(STAGE, 0.8 + (0.2 * voxel) / labels.length)
    let end = voxel
    while (labels[end] === 0 && ways[end] !== NOWHERE && ways[end] !== UNKNOWN) end += offsets[ways[end] - 1]
    for (let at = voxel; at !== end; at += offsets[ways[at] - 1]) labels[at] = labels[end]
  }
  return labels
}

/** Room for `count` labels, in the smallest type that holds the greatest. */
export function labelArray(greatest: number, count: number): Labels {
  if (greatest < 2 ** 8) return new Uint8Array(count)
  if (greatest < 2 ** 16) return new Uint16Array(count)
  if (greatest <= 2 ** 24) return new Float32Array(count)
  throw new InputError(`Labels run to ${greatest}, and a label volume holds ${2 ** 24} at most. Use fewer seeds.`)
}

/** Points each voxel at a nearer neighbour that gives it its distance, and counts those that have none. */
function findWaysDown(
  terrain: Terrain,
  distances: Float32Array,
  moves: Move[],
  ways: Uint8Array,
  monitor: Monitor
): number {
  const { size, grey } = terrain
  const arcCost = ARC_COSTS[terrain.cost]
  let flats = 0
  for (let voxel = 0; voxel < ways.length; voxel++) {
    if (voxel % VOXELS_PER_REPORT === 0) monitor.progress(STAGE, (0.7 * voxel) / ways.length)
    const distance = distances[voxel]
    if (distance === Infinity) ways[voxel] = NOWHERE
    if (ways[voxel] === NOWHERE) continue
    const sides = sidesOf(size, voxel)
    const here = grey[voxel]
    let way = UNKNOWN
    for (let move = 0; move < moves.length && way === UNKNOWN; move++) {
      const { offset, length, leaves } = moves[move]
      if (leaves & sides) continue
      const before = distances[voxel + offset]
      const offered = Math.fround(before + arcCost(grey[voxel + offset], here, length))
      if (offered <= distance && before < distance) way = move + 1
    }
    ways[voxel] = way
    if (way === UNKNOWN) flats++
  }
  return flats
}

/** Gives a way to the voxels inside plateaus, layer by layer from the voxels that have one. */
function findWaysAcross(
  terrain: Terrain,
  distances: Float32Array,
  moves: Move[],
  ways: Uint8Array,
  monitor: Monitor
): void {
  const { size, grey } = terrain
  const arcCost = ARC_COSTS[terrain.cost]
  const wayBack = moves.map(({ offset }) => 1 + moves.findIndex((move) => move.offset === -offset))
  let spread = 0
  const spreadFrom = (voxel: number, found: number[]): void => {
    if (spread++ % VOXELS_PER_REPORT === 0) monitor.progress(STAGE, 0.7)
    const level = distances[voxel]
    const sides = sidesOf(size, voxel)
    for (let move = 0; move < moves.length; move++) {
      const { offset, length, leaves } = moves[move]
      const next = voxel + offset
      if (leaves & sides || ways[next] !== UNKNOWN || distances[next] !== level) continue
      if (Math.fround(level + arcCost(grey[voxel], grey[next], length)) !== level) continue
      ways[next] = wayBack[move]
      found.push(next)
    }
  }
  let layer: number[] = []
  const known = ways.slice()
  for (let voxel = 0; voxel < ways.length; voxel++) {
    if (known[voxel] !== UNKNOWN && distances[voxel] < Infinity) spreadFrom(voxel, layer)
  }
  while (layer.length > 0) {
    const found: number[] = []
    for (const voxel of layer) spreadFrom(voxel, found)
    layer = found
  }
}
