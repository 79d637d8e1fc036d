import { unmonitored, type Monitor } from '../../monitor'
import type { DistanceResult, DistanceSearch, Stop, Terrain } from '../problem'
import { forgetBeyond, reachOf } from '../stop'
import { boxCopier, type CopyBox } from './copy'
import { DONE, FILLING, GOING, MAX_ROWS_IN_TILE, NEWS, SLOT_GREYS, TILES_SEEN } from './kernel/layout'
import { slotValuesOf, TileMemory } from './tile-memory'
import { Tiling } from './tiling'
import { scratchOf, type OpenWorkspace } from './workspace'

/** Of the kernel's calls that end by asking for greys, so many pass between two reports. */
const FILLS_PER_REPORT = 32

export class TileSearch implements DistanceSearch {
  private readonly tiling: Tiling
  private readonly memory: TileMemory
  private readonly copyGreys: CopyBox
  private readonly copyMask?: CopyBox
  private reach = Infinity
  private closed = false

  constructor(
    private readonly terrain: Terrain,
    open: OpenWorkspace,
    threads: number
  ) {
    this.tiling = new Tiling(terrain.size)
    this.memory = new TileMemory(terrain, this.tiling, open, threads)
    const { buffer } = this.memory.workspace
    this.copyGreys = boxCopier(slotValuesOf(terrain), this.tiling, buffer)
    this.copyMask = terrain.mask && boxCopier(terrain.mask, this.tiling, buffer)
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
    const { memory, tiling } = this
    const { kernel } = memory.workspace
    const watchTargets = (watched: boolean): void =>
      stop.targets?.forEach((target) => tiling.rowsHolding(target, (tile) => kernel.watch(tile, watched)))
    const aim = (): void => kernel.start((this.reach = reachOf(stop, (voxel) => this.distanceAt(voxel))))
    watchTargets(true)
    aim()
    try {
      for (let outcome = GOING; outcome !== DONE;) {
        monitor.progress('Solving', memory.read(TILES_SEEN) / tiling.tileCount)
        outcome = this.lead()
        if (memory.read(NEWS)) aim()
      }
    } finally {
      kernel.stop()
      watchTargets(false)
      this.reach = reachOf(stop, (voxel) => this.distanceAt(voxel))
    }
  }

  distanceAt(voxel: number): number {
    return this.memory.cleared[this.tiling.ownerOf(voxel)] ? this.memory.map[voxel] : Infinity
  }

  result(mayLend = false): DistanceResult {
    this.memory.clearAll()
    return this.resultIn(mayLend && this.reach === Infinity ? this.memory.map : this.memory.map.slice())
  }

  finish(): DistanceResult {
    if (this.memory.map.length < 2 ** 20) return this.result()
    this.memory.clearAll()
    const result = this.resultIn(this.memory.map)
    this.closed = true
    this.memory.workspace.release(false)
    return result
  }

  close(): void {
    if (!this.closed) this.memory.workspace.release(true)
    this.closed = true
  }

  private resultIn(distances: Float32Array): DistanceResult {
    forgetBeyond(distances, this.reach)
    const extent = distances === this.memory.map ? this.memory.extent() : undefined
    return { distances, extent, threads: this.memory.workspace.threads, exact: true }
  }

  /** Lets the kernel work for a while, and brings it the greys that it asks for. */
  private lead(): number {
    const { memory } = this
    for (let fills = 0; fills < FILLS_PER_REPORT; fills++) {
      const tile = memory.workspace.kernel.lead(scratchOf(0))
      if (tile < 0) return tile
      const box = this.tiling.boxOf(tile)
      this.copyGreys(box, memory.read(FILLING) + SLOT_GREYS)
      this.copyMask?.(box, memory.read(FILLING) + memory.maskInSlot)
    }
    return GOING
  }
}
