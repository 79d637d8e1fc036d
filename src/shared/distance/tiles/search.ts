import { unmonitored, type Monitor } from '../../monitor'
import type { DistanceResult, DistanceSearch, Stop, Terrain } from '../problem'
import { forgetBeyond, reachOf } from '../stop'
import { LIMIT, NEWS, OFFERS, REMAINING, WORK } from './kernel/layout'
import { Slots } from './slots'
import { TileQueue } from './tile-queue'
import { stats, TileStore } from './tile-store'
import { Tiling } from './tiling'
import type { OpenWorkspace } from './workspace'

const GREATEST_FLOAT = 3.4028234e38
const VISITS_PER_REPORT = 128
export const tune = { delta: Infinity, bias: 0 }

export class TileSearch implements DistanceSearch {
  private readonly tiling: Tiling
  private readonly queue: TileQueue
  private readonly store: TileStore
  private underWay = 0
  private reach = Infinity

  constructor(
    private readonly terrain: Terrain,
    open: OpenWorkspace,
    threads: number
  ) {
    this.tiling = new Tiling(terrain.size)
    this.queue = new TileQueue(this.tiling)
    const slots = new Slots(terrain, this.tiling, (bytes) => open(bytes, threads))
    this.store = new TileStore(terrain, this.tiling, this.queue, slots)
  }

  addSeeds(seeds: ArrayLike<number>): void {
    const { store, queue, tiling } = this
    const { mask } = this.terrain
    for (let index = 0; index < seeds.length; index++) {
      const seed = seeds[index]
      if (mask?.[seed] === 0) continue
      const tile = tiling.ownerOf(seed)
      store.unload(tile)
      store.map[seed] = 0
      queue.offer(tile, 0)
    }
  }

  run(stop: Stop = {}, monitor: Monitor = unmonitored): void {
    const { queue, store } = this
    const { crew } = store.slots.workspace
    const targetTiles = new Set(stop.targets?.map((target) => this.tiling.ownerOf(target)))
    const distanceAt = (voxel: number): number => store.distanceAt(voxel)
    this.reach = reachOf(stop, distanceAt)
    try {
      for (let visits = 0; ; visits++) {
        if (visits % VISITS_PER_REPORT === 0) monitor.progress('Solving', 0)
        while (this.underWay < crew.capacity) {
          const tile = queue.take(this.reach)
          if (tile < 0) break
          this.startVisit(tile)
        }
        if (this.underWay === 0) break
        if (targetTiles.has(this.endVisit())) this.reach = reachOf(stop, distanceAt)
      }
    } finally {
      while (this.underWay > 0) this.endVisit()
    }
  }

  distanceAt(voxel: number): number {
    return this.store.distanceAt(voxel)
  }

  result(): DistanceResult {
    this.store.unloadAll()
    return this.resultIn(this.store.map.slice())
  }

  /** The result without a copy. The search cannot go on afterwards. */
  finish(): DistanceResult {
    this.store.unloadAll()
    return this.resultIn(this.store.map)
  }

  close(): void {
    this.store.slots.workspace.release(true)
  }

  private resultIn(distances: Float32Array): DistanceResult {
    forgetBeyond(distances, this.reach)
    return { distances, threads: this.store.slots.workspace.crew.threads, exact: true }
  }

  private startVisit(tile: number): void {
    const { slots } = this.store
    const slot = this.store.load(tile)
    slots.words[slots.field(slot, NEWS)] = this.queue.news[tile]
    slots.floats[slots.field(slot, LIMIT)] = Math.min(this.reach, GREATEST_FLOAT, this.queue.keys[tile] + tune.delta)
    slots.workspace.crew.post(slots.addressOf(slot))
    this.underWay++
  }

  /** Waits for any one visit, queues the tiles that it left work for, and gives its tile. */
  private endVisit(): number {
    const { queue, store } = this
    const { slots } = store
    const slot = slots.slotAt(slots.workspace.crew.collect())
    const tile = store.tileIn(slot)
    this.underWay--
    stats.visits++
    stats.work += slots.words[slots.field(slot, WORK)]
    for (let face = 0; face < 6; face++) {
      const offer = slots.floats[slots.field(slot, OFFERS) + face]
      if (offer === Infinity) continue
      const neighbour = this.tiling.neighbour(tile, face)
      queue.news[neighbour] |= 1 << (face ^ 1)
      queue.offer(neighbour, offer)
    }
    queue.release(tile, slots.floats[slots.field(slot, REMAINING)])
    return tile
  }
}
