import { voxelTypeOf } from '../../volume/volume'
import { COSTS } from '../costs'
import type { Terrain } from '../problem'
import * as layout from './kernel/layout'
import type { Tiling } from './tiling'
import { scratchOf, type OpenWorkspace, type Workspace } from './workspace'

/** Slots take this much memory for each voxel, within the bounds. More would seldom save a copy. */
const SLOT_BYTES_PER_VOXEL = 1
const LEAST_SLOT_MEMORY = 2 ** 22
const MOST_SLOT_MEMORY = 2 ** 27
/** More slots than visits can be under way. */
const LEAST_SLOTS_PER_THREAD = 8
const GREY_TYPES = { uint8: layout.UINT8, int16: layout.INT16, uint16: layout.UINT16, float32: layout.FLOAT32 }

const wholeLines = (bytes: number): number => Math.ceil(bytes / 64) * 64

const slotMemoryFor = (voxels: number): number => Math.min(SLOT_BYTES_PER_VOXEL * voxels, MOST_SLOT_MEMORY)

/** What a search of so many voxels takes at least: its distances and its slots. */
export const leastBytesFor = (voxels: number): number => 4 * voxels + slotMemoryFor(voxels)

/** A search's WebAssembly memory, laid out as the kernel expects it. */
export class TileMemory {
  readonly workspace: Workspace
  /** The distances. Only the voxels of tiles that are `cleared` hold any: the rest are unreached. */
  readonly map: Float32Array
  readonly cleared: Uint8Array
  readonly marks: Uint8Array
  readonly firstSlot: number
  readonly slotCount: number
  readonly slotBytes: number
  readonly maskInSlot: number

  constructor({ grey, mask, cost, steps }: Terrain, tiling: Tiling, open: OpenWorkspace, threads: number) {
    const { shape, tileCount } = tiling
    const tileVoxels = shape[0] * shape[1] * shape[2]
    this.maskInSlot = layout.SLOT_GREYS + tileVoxels * grey.BYTES_PER_ELEMENT
    this.slotBytes = wholeLines(this.maskInSlot + (mask ? tileVoxels : 0))
    const budget = Math.max(slotMemoryFor(grey.length), LEAST_SLOT_MEMORY)
    this.slotCount = Math.min(
      tileCount,
      Math.max(Math.floor(budget / this.slotBytes), LEAST_SLOTS_PER_THREAD * threads)
    )

    const clearedAt = scratchOf(threads)
    const queueAt = clearedAt + wholeLines(tileCount)
    const marksAt = queueAt + wholeLines(tileCount * layout.QUEUE_ENTRY_BYTES)
    const mapAt = marksAt + tileCount * layout.MAX_ROWS_IN_TILE
    this.firstSlot = mapAt + wholeLines(4 * grey.length)
    this.workspace = open(this.firstSlot + this.slotCount * this.slotBytes, threads)
    const { buffer, kernel } = this.workspace
    this.map = new Float32Array(buffer, mapAt, grey.length)
    this.cleared = new Uint8Array(buffer, clearedAt, tileCount)
    this.marks = new Uint8Array(buffer, marksAt, mapAt - marksAt)
    new Uint8Array(buffer, clearedAt, mapAt - clearedAt).fill(0)

    const write = (field: number, ...values: readonly number[]): void => new Uint32Array(buffer, field, 3).set(values)
    write(layout.SIZE, ...tiling.size)
    write(layout.STRIDES, ...tiling.strides)
    write(layout.SHAPE, ...shape)
    write(layout.COUNTS, ...tiling.counts)
    write(layout.TILE_STRIDES, ...tiling.tileStrides)
    write(layout.COST, COSTS.indexOf(cost))
    write(layout.GREY_TYPE, GREY_TYPES[voxelTypeOf(grey)])
    write(layout.MASK_IN_SLOT, mask ? this.maskInSlot : 0)
    write(layout.MAP, mapAt)
    write(layout.CLEARED, clearedAt)
    write(layout.MARKS, marksAt)
    write(layout.QUEUE, queueAt)
    write(layout.QUEUE_LENGTH, 0)
    new Float32Array(buffer, layout.STEPS, 8).set(tiling.reorder(steps))
    kernel.prepare()
  }

  /** Makes `map` whole. */
  clearAll(): void {
    const { cleared, workspace } = this
    if (!cleared.includes(1)) {
      this.map.fill(Infinity)
      cleared.fill(1)
    }
    for (let tile = cleared.indexOf(0); tile >= 0; tile = cleared.indexOf(0, tile)) workspace.kernel.clear(tile)
  }
}
