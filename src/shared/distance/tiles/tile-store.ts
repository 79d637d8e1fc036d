import type { Terrain } from '../problem'
import { copyBox, indexIn, slotStrides, volumeStrides, type Strides } from './copy'
import { GREYS, JUST_LOADED, VOXELS, WALL } from './kernel/layout'
import type { Slots } from './slots'
import type { TileQueue } from './tile-queue'
import type { Tiling } from './tiling'

/** How many slots are looked at to find one to reuse. */
const SLOTS_SAMPLED = 12
/** A box of any size that is unreached throughout. */
const INFINITY = Float32Array.of(Infinity)
const IN_PLACE: Strides = { x: 0, run: 0, y: 0, z: 0 }
export const stats = { loads: 0, visits: 0, work: 0, slots: 0 }

/** The distance map, and which of its tiles are in slots. Only tiles that the search reaches are ever touched. */
export class TileStore {
  readonly map: Float32Array
  /** For each tile, whether its part of `map` has been written. The rest is unreached, whatever `map` holds. */
  readonly written: Uint8Array
  private readonly slotOfTile: Int32Array
  /** For each slot in use, its tile, or -1. */
  private readonly tileInSlot: number[] = []
  private readonly freeSlots: number[] = []
  private hand = 0
  private readonly inVolume: Strides
  private readonly inSlot: Strides

  constructor(
    private readonly terrain: Terrain,
    private readonly tiling: Tiling,
    private readonly queue: TileQueue,
    public slots: Slots
  ) {
    this.map = new Float32Array(terrain.grey.length)
    this.inVolume = volumeStrides(tiling)
    this.inSlot = slotStrides(tiling)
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
    const [x, y, z] = [tiling.withinOwner(0, voxel), tiling.withinOwner(1, voxel), tiling.withinOwner(2, voxel)]
    const word = slots.field(slot, VOXELS) + indexIn(this.inSlot, x, y, z)
    return slots.words[word] === WALL ? Infinity : slots.floats[word]
  }

  /** The tile's slot, loading it if need be. */
  load(tile: number): number {
    if (this.slotOfTile[tile] >= 0) return this.slotOfTile[tile]
    const { slots, inVolume, inSlot } = this
    const { kernel } = slots.workspace
    const { grey, mask } = this.terrain
    const slot = this.findSlot()
    const { start, extent, owned } = this.tiling.boxOf(tile)
    const distancesAt = slots.field(slot, VOXELS)
    const greysAt = slots.field(slot, VOXELS + GREYS)
    stats.loads++
    stats.slots = this.tileInSlot.length
    slots.describe(slot, tile)
    kernel.clear(slots.addressOf(slot), extent[0], extent[1], extent[2])
    if (this.written[tile]) copyBox(owned, this.map, start, inVolume, slots.floats, distancesAt, inSlot)
    if (mask) {
      copyBox(extent, mask, start, inVolume, slots.floats, greysAt, inSlot)
      kernel.raiseWalls(slots.addressOf(slot))
    }
    copyBox(extent, grey, start, inVolume, slots.floats, greysAt, inSlot)
    this.queue.news[tile] = JUST_LOADED
    this.slotOfTile[tile] = slot
    this.tileInSlot[slot] = tile
    return slot
  }

  /** Makes `map` hold the tile's distances, and takes the tile out of its slot. */
  unload(tile: number): void {
    const slot = this.slotOfTile[tile]
    if (slot < 0 && this.written[tile]) return
    const { slots, map, inVolume } = this
    const { start, owned } = this.tiling.boxOf(tile)
    this.written[tile] = 1
    if (slot < 0) return copyBox(owned, INFINITY, 0, IN_PLACE, map, start, inVolume)
    if (this.terrain.mask) slots.workspace.kernel.lowerWalls(slots.addressOf(slot))
    copyBox(owned, slots.floats, slots.field(slot, VOXELS), this.inSlot, map, start, inVolume)
    this.slotOfTile[tile] = this.tileInSlot[slot] = -1
    this.freeSlots.push(slot)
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
