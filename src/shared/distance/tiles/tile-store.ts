import type { Terrain } from '../problem'
import { fillUnreached, laneOf, loadDistances, loadGreys, loadWalls, ROW_WORDS, storeDistances } from './copy'
import { GREYS, JUST_LOADED, VOXELS, WALL } from './kernel/layout'
import type { Slots } from './slots'
import type { TileQueue } from './tile-queue'
import type { Tiling } from './tiling'

/** How many slots are looked at to find one to reuse. */
const SLOTS_SAMPLED = 12
export const stats = { loads: 0, visits: 0, work: 0, slots: 0 }

/** The distance map, and which of its tiles are in slots. Only tiles that the search reaches are ever touched. */
export class TileStore {
  readonly map: Float32Array
  private readonly mapBits: Int32Array
  /** For each tile, whether its part of `map` has been written. The rest is unreached, whatever `map` holds. */
  readonly written: Uint8Array
  private readonly slotOfTile: Int32Array
  /** For each slot in use, its tile, or -1. */
  private readonly tileInSlot: number[] = []
  private readonly freeSlots: number[] = []
  private hand = 0

  constructor(
    private readonly terrain: Terrain,
    private readonly tiling: Tiling,
    private readonly queue: TileQueue,
    public slots: Slots
  ) {
    this.map = new Float32Array(terrain.grey.length)
    this.mapBits = new Int32Array(this.map.buffer)
    this.written = new Uint8Array(tiling.tileCount)
    this.slotOfTile = new Int32Array(tiling.tileCount).fill(-1)
  }

  tileIn(slot: number): number {
    return this.tileInSlot[slot]
  }

  distanceAt(voxel: number): number {
    const { tiling, slots } = this
    const tile = tiling.ownerOf(voxel)
    const slot = this.slotOfTile[tile]
    if (slot < 0) return this.written[tile] ? this.map[voxel] : Infinity
    const row = tiling.withinOwner(2, voxel) * tiling.shape[1] + tiling.withinOwner(1, voxel)
    const word = slots.field(slot, VOXELS) + row * ROW_WORDS + laneOf(tiling.withinOwner(0, voxel))
    return slots.words[word] === WALL ? Infinity : slots.floats[word]
  }

  /** The tile's slot, loading it if need be. */
  load(tile: number): number {
    if (this.slotOfTile[tile] >= 0) return this.slotOfTile[tile]
    const { tiling, slots } = this
    const { grey, mask } = this.terrain
    const slot = this.findSlot()
    const box = tiling.boxOf(tile)
    const at = slots.field(slot, VOXELS)
    stats.loads++
    stats.slots = this.tileInSlot.length
    slots.describe(slot, tile)
    slots.workspace.kernel.clear(slots.addressOf(slot), box.extent[0], box.extent[1], box.extent[2])
    loadGreys(tiling, box, grey, slots.floats, at + GREYS / 4)
    if (this.written[tile]) loadDistances(tiling, box, this.mapBits, slots.words, at)
    if (mask) loadWalls(tiling, box, mask, slots.words, at)
    this.queue.news[tile] = JUST_LOADED
    this.slotOfTile[tile] = slot
    this.tileInSlot[slot] = tile
    return slot
  }

  /** Makes `map` hold the tile's distances, and takes the tile out of its slot. */
  unload(tile: number): void {
    const slot = this.slotOfTile[tile]
    if (slot >= 0) {
      const { slots } = this
      storeDistances(this.tiling, this.tiling.boxOf(tile), this.mapBits, slots.words, slots.field(slot, VOXELS))
      this.slotOfTile[tile] = this.tileInSlot[slot] = -1
      this.freeSlots.push(slot)
    } else if (!this.written[tile]) fillUnreached(this.tiling, this.tiling.boxOf(tile), this.mapBits)
    this.written[tile] = 1
  }

  /** Makes `map` whole. */
  unloadAll(): void {
    for (let tile = 0; tile < this.tiling.tileCount; tile++) this.unload(tile)
  }

  /** Takes the slot of a tile that the search has left behind, or a new one, or that of the least urgent tile seen. */
  private findSlot(): number {
    const { tileInSlot, queue, freeSlots } = this
    const isFull = tileInSlot.length === this.slots.count
    let leastUrgent = -1
    for (let seen = 0; freeSlots.length === 0; seen++) {
      if (!isFull && seen >= Math.min(SLOTS_SAMPLED, tileInSlot.length)) return tileInSlot.length
      this.hand = (this.hand + 1) % tileInSlot.length
      const tile = tileInSlot[this.hand]
      if (queue.claims[tile] === 0 && (leastUrgent < 0 || queue.keys[tile] > queue.keys[leastUrgent]))
        leastUrgent = tile
      if (queue.isQuiet(tile)) this.unload(tile)
      else if (isFull && seen >= SLOTS_SAMPLED && leastUrgent >= 0) this.unload(leastUrgent)
    }
    return freeSlots.pop() ?? -1
  }
}
