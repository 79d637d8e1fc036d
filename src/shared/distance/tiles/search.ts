import { unmonitored, type Monitor } from '../../monitor'
import type { DistanceResult, DistanceSearch, Stop, Terrain } from '../problem'
import { forgetBeyond, reachOf } from '../stop'
import { MAX_ROWS_IN_TILE } from './kernel/layout'
import { Slots } from './slots'
import { TileMemory } from './tile-memory'
import { Tiling } from './tiling'
import type { OpenWorkspace } from './workspace'

const VISITS_PER_REPORT = 128
/** How deep in the queue to look, for each thread, for a tile with no busy neighbour. Deeper ones would be visited too soon. */
const LOOKS_PER_THREAD = 32

export class TileSearch implements DistanceSearch {
  private readonly tiling: Tiling
  private readonly memory: TileMemory
  private readonly slots: Slots
  private underWay = 0
  private reach = Infinity
  private closed = false

  constructor(
    private readonly terrain: Terrain,
    open: OpenWorkspace,
    threads: number
  ) {
    this.tiling = new Tiling(terrain.size)
    this.memory = new TileMemory(terrain, this.tiling, open, threads)
    this.slots = new Slots(terrain, this.tiling, this.memory)
  }

  addSeeds(seeds: ArrayLike<number>): void {
    const { memory, tiling } = this
    const { mask } = this.terrain
    const mark = (tile: number, row: number): void => {
      memory.workspace.kernel.clear(tile)
      memory.marks[tile * MAX_ROWS_IN_TILE + row] = 255
      memory.workspace.kernel.offer(tile, 0)
    }
    for (let index = 0, first = 0, last = -1; index < seeds.length; index++) {
      const seed = seeds[index]
      if (mask?.[seed] === 0) continue
      if (seed < first || seed > last) last = (first = seed) + tiling.rowsHolding(seed, mark)
      memory.map[seed] = 0
    }
  }

  run(stop: Stop = {}, monitor: Monitor = unmonitored): void {
    const { kernel, crew } = this.memory.workspace
    const distanceAt = (voxel: number): number => this.distanceAt(voxel)
    const targetTiles = new Set<number>()
    for (const target of stop.targets ?? []) this.tiling.rowsHolding(target, (tile) => targetTiles.add(tile))
    this.reach = reachOf(stop, distanceAt)
    try {
      for (let visits = 0; ; visits++) {
        if (visits % VISITS_PER_REPORT === 0) monitor.progress('Solving', this.slots.tilesSeen / this.tiling.tileCount)
        while (this.underWay < crew.capacity) {
          const tile = kernel.take(this.reach, LOOKS_PER_THREAD * crew.threads)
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
    return this.memory.cleared[this.tiling.ownerOf(voxel)] ? this.memory.map[voxel] : Infinity
  }

  result(): DistanceResult {
    this.memory.clearAll()
    return this.resultIn(this.memory.map.slice())
  }

  finish(): DistanceResult {
    if (this.memory.map.length < 2 ** 20) return this.result()
    this.memory.clearAll()
    this.closed = true
    this.memory.workspace.release(false)
    return this.resultIn(this.memory.map)
  }

  close(): void {
    if (!this.closed) this.memory.workspace.release(true)
    this.closed = true
  }

  private resultIn(distances: Float32Array): DistanceResult {
    forgetBeyond(distances, this.reach)
    return { distances, threads: this.memory.workspace.crew.threads, exact: true }
  }

  private startVisit(tile: number): void {
    const { kernel, crew } = this.memory.workspace
    const slot = this.slots.load(tile)
    kernel.order(slot, tile, this.reach)
    crew.post(slot)
    this.underWay++
  }

  /** Waits for any one visit, and gives its tile. */
  private endVisit(): number {
    const { kernel, crew } = this.memory.workspace
    this.underWay--
    return kernel.release(crew.collect())
  }
}
