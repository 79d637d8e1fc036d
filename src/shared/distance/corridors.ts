import { unmonitored, type Monitor } from '../monitor'
import { ARC_COSTS } from './costs'
import { MinHeap } from './min-heap'
import { movesIn, sidesOf } from './neighbours'
import type { DistanceResult, DistanceSearch, Stop, Terrain } from './problem'
import { stepIndex } from './steps'
import { forgetBeyond, reachOf } from './stop'

const SAMPLES = 4096
/** A mask is all corridors if its voxels have at most this share of their neighbours in it. */
const OPEN_SHARE = 0.5
const VOXELS_PER_REPORT = 1 << 14

/** Whether a terrain's mask leaves only passages about one voxel wide, as a maze or a skeleton does. */
export function isCorridors({ size, steps, mask }: Terrain): boolean {
  if (!mask) return false
  const moves = movesIn(size, steps)
  let [open, all] = [0, 0]
  for (let sample = 0; sample < SAMPLES; sample++) {
    // The golden ratio spreads the samples so that no period of the mask hides from them.
    const voxel = Math.floor(((sample * 0.6180339887498949) % 1) * mask.length)
    if (mask[voxel] === 0) continue
    const sides = sidesOf(size, voxel)
    for (const { offset, leaves } of moves) {
      if (leaves & sides) continue
      all++
      if (mask[voxel + offset] !== 0) open++
    }
  }
  return open < OPEN_SHARE * all
}

/**
 * Dijkstra's algorithm for such a mask, where a visit to a tile would advance by just one row. It tests the mask for
 * three neighbours at a time, since most are walls.
 */
export class CorridorSearch implements DistanceSearch {
  private readonly distances: Float32Array
  private readonly heap = new MinHeap()
  private readonly mask: DataView
  private reach = Infinity

  constructor(private readonly terrain: Terrain & { readonly mask: Uint8Array }) {
    const { buffer, byteOffset, length } = terrain.mask
    this.mask = new DataView(buffer, byteOffset, length)
    this.distances = new Float32Array(length).fill(Infinity)
  }

  addSeeds(seeds: ArrayLike<number>): void {
    for (let index = 0; index < seeds.length; index++) {
      const seed = seeds[index]
      if (this.terrain.mask[seed] === 0 || this.distances[seed] === 0) continue
      this.distances[seed] = 0
      this.heap.push(seed, 0)
    }
  }

  run(stop: Stop = {}, monitor: Monitor = unmonitored): void {
    const { heap, distances } = this
    const targets = new Set(stop.targets)
    const distanceAt = (voxel: number): number => distances[voxel]
    this.reach = reachOf(stop, distanceAt)
    for (let taken = 0; heap.size > 0 && heap.leastKey <= this.reach; taken++) {
      if (taken % VOXELS_PER_REPORT === 0) monitor.progress('Solving', taken / distances.length)
      const distance = heap.leastKey
      const voxel = heap.pop()
      if (distance > distances[voxel]) continue
      this.spread(voxel)
      if (targets.size > 0 && targets.has(voxel)) this.reach = reachOf(stop, distanceAt)
    }
  }

  distanceAt(voxel: number): number {
    return this.distances[voxel]
  }

  result(): DistanceResult {
    return this.resultIn(this.distances.slice())
  }

  finish(): DistanceResult {
    return this.resultIn(this.distances)
  }

  close(): void {
    this.heap.size = 0
  }

  private resultIn(distances: Float32Array): DistanceResult {
    forgetBeyond(distances, this.reach)
    return { distances, threads: 1, exact: true }
  }

  private spread(voxel: number): void {
    const { distances, terrain } = this
    const { size, grey, steps, mask } = terrain
    const arcCost = ARC_COSTS[terrain.cost]
    const distance = distances[voxel]
    const sides = sidesOf(size, voxel)
    for (let dz = sides & 16 ? 0 : -1; dz <= (sides & 32 ? 0 : 1); dz++) {
      for (let dy = sides & 4 ? 0 : -1; dy <= (sides & 8 ? 0 : 1); dy++) {
        const middle = voxel + size[0] * (dy + size[1] * dz)
        if (middle > 0 && middle + 2 < mask.length && this.mask.getInt32(middle - 1, true) << 8 === 0) continue
        for (let next = sides & 1 ? middle : middle - 1; next <= (sides & 2 ? middle : middle + 1); next++) {
          if (mask[next] === 0 || distances[next] <= distance) continue
          const offered = Math.fround(
            distance + arcCost(grey[voxel], grey[next], steps[stepIndex(next - middle, dy, dz)])
          )
          if (offered >= distances[next]) continue
          distances[next] = offered
          this.heap.push(next, offered)
        }
      }
    }
  }
}
