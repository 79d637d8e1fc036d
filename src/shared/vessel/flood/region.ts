import { MinHeap } from '../../distance/min-heap'
import { movesIn, sidesOf } from '../../distance/neighbours'
import { stepLengths } from '../../distance/steps'
import type { Monitor } from '../../monitor'
import { voxelCount, type Grid } from '../../volume/grid'

const NODES_PER_REPORT = 1 << 14

/** Some of a scan's voxels as a graph. Its nodes are numbered from 0, and each joins those of its 26 neighbours. */
export class Region {
  readonly count: number
  /** The shortest and the longest side of a voxel, not counting one across a 2D image. */
  readonly finestMm: number
  readonly coarsestMm: number
  /** x, y and z of each node, in mm along the grid's axes. */
  readonly placesMm: Float32Array
  /** What `look` found: the neighbours, and the step to each. */
  readonly near = new Int32Array(26)
  readonly stepsMm = new Float32Array(26)
  /** And the shortest step out of the region, or infinity. The edge of the scan is no way out. */
  exitMm = Infinity
  /** For each voxel, its node + 1. Only the pages about the region are ever touched. */
  private readonly numbers: Int32Array
  private readonly offsets: Int32Array
  private readonly lengthsMm: Float32Array
  private readonly leaves: Int32Array

  /** `voxels` are offsets in the scan, each given once. */
  constructor(
    readonly grid: Grid,
    readonly voxels: Int32Array
  ) {
    const { size, spacingMm } = grid
    const moves = movesIn(size, stepLengths('mm', grid))
    this.offsets = Int32Array.from(moves, (move) => move.offset)
    this.lengthsMm = Float32Array.from(moves, (move) => move.length)
    this.leaves = Int32Array.from(moves, (move) => move.leaves)
    const sidesMm = spacingMm.filter((_, axis) => size[axis] > 1)
    this.finestMm = Math.min(...sidesMm, Math.max(...spacingMm))
    this.coarsestMm = Math.max(...sidesMm, this.finestMm)
    this.count = voxels.length
    this.numbers = new Int32Array(voxelCount(size))
    this.placesMm = new Float32Array(3 * voxels.length)
    voxels.forEach((voxel, node) => {
      const row = Math.floor(voxel / size[0])
      this.numbers[voxel] = node + 1
      this.placesMm[3 * node] = (voxel % size[0]) * spacingMm[0]
      this.placesMm[3 * node + 1] = (row % size[1]) * spacingMm[1]
      this.placesMm[3 * node + 2] = Math.floor(row / size[1]) * spacingMm[2]
    })
  }

  /** -1 for a voxel outside the region. */
  nodeOf(voxel: number): number {
    return this.numbers[voxel] - 1
  }

  /** Fills `near`, `stepsMm` and `exitMm` for a node, and gives the number of its neighbours. */
  look(node: number): number {
    const { offsets, leaves, lengthsMm, numbers, near, stepsMm } = this
    const voxel = this.voxels[node]
    const sides = sidesOf(this.grid.size, voxel)
    let found = 0
    let exitMm = Infinity
    for (let move = 0; move < offsets.length; move++) {
      if (leaves[move] & sides) continue
      const number = numbers[voxel + offsets[move]]
      if (number > 0) {
        near[found] = number - 1
        stepsMm[found++] = lengthsMm[move]
      } else if (lengthsMm[move] < exitMm) exitMm = lengthsMm[move]
    }
    this.exitMm = exitMm
    return found
  }
}

/** What a best-first search leaves. */
export interface Spread {
  /** The nodes that were reached, nearest first. */
  readonly order: Int32Array
  /** The node from which each was reached, or -1. */
  readonly parents: Int32Array
}

export interface SpreadRules {
  /** What a step offers to the node `to`. */
  offer(from: number, to: number, stepMm: number): number
  /** Hears of a node once its key is final, before anything is offered from it. */
  settle?(node: number, parent: number): void
}

/** A best-first search from the nodes whose `keys` are finite. It lowers the keys in place. */
export function spread(region: Region, keys: Float32Array, rules: SpreadRules, monitor: Monitor): Spread {
  const { count, near, stepsMm } = region
  const heap = new MinHeap()
  const settled = new Uint8Array(count)
  const order = new Int32Array(count)
  const parents = new Int32Array(count).fill(-1)
  keys.forEach((key, node) => key < Infinity && heap.push(node, key))
  let done = 0
  while (heap.size > 0) {
    const node = heap.pop()
    if (settled[node]) continue
    if (done % NODES_PER_REPORT === 0) monitor.progress('Measuring along the vessel', done / count)
    settled[node] = 1
    order[done++] = node
    rules.settle?.(node, parents[node])
    for (let n = region.look(node) - 1; n >= 0; n--) {
      const next = near[n]
      if (settled[next]) continue
      const offered = Math.fround(rules.offer(node, next, stepsMm[n]))
      if (offered >= keys[next]) continue
      keys[next] = offered
      parents[next] = node
      heap.push(next, offered)
    }
  }
  return { order: order.subarray(0, done), parents }
}

/** Keys for a search from `seeds`. */
export function keysFrom(region: Region, seeds: Iterable<number>): Float32Array {
  const keys = new Float32Array(region.count).fill(Infinity)
  for (const seed of seeds) keys[seed] = 0
  return keys
}

/** The distance between place `a` of one list of x, y, z and place `b` of another. */
export function gapMm(first: Float32Array, a: number, second: Float32Array, b: number): number {
  const x = first[3 * a] - second[3 * b]
  const y = first[3 * a + 1] - second[3 * b + 1]
  const z = first[3 * a + 2] - second[3 * b + 2]
  return Math.sqrt(x * x + y * y + z * z)
}
