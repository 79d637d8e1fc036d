import type { Terrain } from '../problem'
import { boxCopier, type CopyBox } from './copy'
import { BUSY, SLOT_GREYS, WAITING } from './kernel/layout'
import type { TileMemory } from './tile-memory'
import type { Tiling } from './tiling'

/** How many slots of queued tiles are spared in looking for one to reuse. */
const MOST_SPARED = 8

/** The greys and the mask of the tiles about the front. The volume itself stays outside the kernel's memory. */
export class Slots {
  /** How many different tiles have been in a slot. */
  tilesSeen = 0
  /** For each tile: its slot's address, 0 if it never had one, or -1 if it has lost it. */
  private readonly slotOfTile: Float64Array
  private readonly tileInSlot: Int32Array
  private readonly copyGreys: CopyBox
  private readonly copyMask?: CopyBox
  private hand = -1

  constructor(
    { grey, mask }: Terrain,
    private readonly tiling: Tiling,
    private readonly memory: TileMemory
  ) {
    this.slotOfTile = new Float64Array(tiling.tileCount)
    this.tileInSlot = new Int32Array(memory.slotCount).fill(-1)
    this.copyGreys = boxCopier(grey, tiling, memory.workspace.buffer)
    this.copyMask = mask && boxCopier(mask, tiling, memory.workspace.buffer)
  }

  /** The address of the tile's slot, which is filled if need be. */
  load(tile: number): number {
    const { memory, slotOfTile } = this
    if (slotOfTile[tile] > 0) return slotOfTile[tile]
    if (slotOfTile[tile] === 0) this.tilesSeen++
    const index = this.vacate()
    const slot = memory.firstSlot + index * memory.slotBytes
    const box = this.tiling.boxOf(tile)
    this.copyGreys(box, slot + SLOT_GREYS)
    this.copyMask?.(box, slot + memory.maskInSlot)
    this.tileInSlot[index] = tile
    return (slotOfTile[tile] = slot)
  }

  /** Takes the slots in turn, so that the one filled longest ago goes first, but never one that a visit may be using. */
  private vacate(): number {
    const { tileInSlot, memory } = this
    for (let spared = 0; ; spared++) {
      const index = (this.hand = (this.hand + 1) % tileInSlot.length)
      const tile = tileInSlot[index]
      if (tile < 0) return index
      const state = memory.workspace.kernel.state(tile)
      if (state === BUSY || (state === WAITING && spared < MOST_SPARED)) continue
      this.slotOfTile[tile] = -1
      return index
    }
  }
}
