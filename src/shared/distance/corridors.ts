import { unmonitored, type Monitor } from '../monitor'
import { ARC_COSTS, type ArcCost } from './costs'
import { MinHeap } from './min-heap'
import { movesIn, sidesLeftBy, sidesOf } from './neighbours'
import type { DistanceResult, DistanceSearch, Stop, Terrain } from './problem'
import { stepIndex } from './steps'
import { forgetBeyond, reachOf } from './stop'

const SAMPLES = 512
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
  private readonly arcCost: ArcCost
  /** For a voxel's own row and each one beside it: its offset, and the sides of the volume that have none there. */
  private readonly rows: Int32Array
  /** For each of those rows: the length of the step straight across, and of the two slanted ones. */
  private readonly lengths: Float32Array
  private reach = Infinity

  constructor(private readonly terrain: Terrain & { readonly mask: Uint8Array }) {
    const { buffer, byteOffset, length } = terrain.mask
    this.mask = new DataView(buffer, byteOffset, length)
    this.distances = new Float32Array(length).fill(Infinity)
    this.arcCost = ARC_COSTS[terrain.cost]
    const { size, steps } = terrain
    const rows = [-1, 0, 1].flatMap((dz) => [-1, 0, 1].map((dy) => [dy, dz]))
    const inVolume = rows.filter(([dy, dz]) => Math.abs(dy) < size[1] && Math.abs(dz) < size[2])
    this.rows = Int32Array.from(inVolume.flatMap(([dy, dz]) => [size[0] * (dy + size[1] * dz), sidesLeftBy(0, dy, dz)]))
    this.lengths = Float32Array.from(inVolume.flatMap(([dy, dz]) => [0, 1].map((dx) => steps[stepIndex(dx, dy, dz)])))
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
    const { distances, rows, lengths, arcCost } = this
    const { size, grey, mask } = this.terrain
    const distance = distances[voxel]
    const sides = sidesOf(size, voxel)
    const within = 0xffffff & (sides & 1 ? ~0xff : -1) & (sides & 2 ? ~0xff0000 : -1)
    for (let row = 0; row < rows.length; row += 2) {
      if (rows[row + 1] & sides) continue
      const first = voxel + rows[row] - 1
      const three =
        first >= 0 && first + 3 < mask.length
          ? this.mask.getInt32(first, true)
          : mask[Math.max(first, 0)] | (mask[first + 1] << 8) | (mask[Math.min(first + 2, mask.length - 1)] << 16)
      for (let open = three & within, next = first; open !== 0; open >>= 8, next++) {
        if ((open & 0xff) === 0 || distances[next] <= distance) continue
        const offered = Math.fround(
          distance + arcCost(grey[voxel], grey[next], lengths[row + ((next - first + 1) & 1)])
        )
        if (offered >= distances[next]) continue
        distances[next] = offered
        this.heap.push(next, offered)
      }
    }
  }
}
