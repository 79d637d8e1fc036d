import { voxelTypeOf, type Voxels } from '../../volume/volume'
import { COSTS } from '../costs'
import { extentOf, type Extent } from '../extent'
import type { Terrain } from '../problem'
import * as layout from './kernel/layout'
import type { Tiling } from './tiling'
import { scratchOf, type OpenWorkspace, type Workspace } from './workspace'

/** Slots take this much memory for each voxel, within the bounds. More would seldom save a copy. */
const SLOT_BYTES_PER_VOXEL = 1
const LEAST_SLOT_MEMORY = 2 ** 22
const MOST_SLOT_MEMORY = 88 * 2 ** 20
/** How deep in the queue a thread looks for a tile with no busy neighbour. Deeper ones would be visited too soon. */
const LOOKS_PER_HELPER = 32
const MOST_LOOKS = 512
const GREY_TYPES = { uint8: layout.UINT8, int16: layout.INT16, uint16: layout.UINT16, float32: layout.FLOAT32 }

const wholeLines = (bytes: number): number => Math.ceil(bytes / 64) * 64

const slotMemoryFor = (voxels: number): number => Math.min(SLOT_BYTES_PER_VOXEL * voxels, MOST_SLOT_MEMORY)

/** What a search of so many voxels takes at least: its distances and its slots. */
export const leastBytesFor = (voxels: number): number => 4 * voxels + slotMemoryFor(voxels)

/** What is copied into the slots. */
export const slotValuesOf = (terrain: Terrain): Voxels => terrain.shift?.voxels ?? terrain.grey

/** A search's WebAssembly memory, laid out as the kernel expects it. */
export class TileMemory {
  readonly workspace: Workspace
  /** The distances. Only the voxels of tiles that are `cleared` hold any: the rest are unreached. */
  readonly map: Float32Array
  readonly cleared: Uint8Array
  readonly marks: Uint8Array
  readonly maskInSlot: number
  private readonly header: Uint32Array

  constructor(terrain: Terrain, tiling: Tiling, open: OpenWorkspace, threads: number) {
    const { shift, mask, cost, steps } = terrain
    const grey = slotValuesOf(terrain)
    const { shape, tileCount } = tiling
    const tileVoxels = shape[0] * shape[1] * shape[2]
    this.maskInSlot = layout.SLOT_GREYS + tileVoxels * grey.BYTES_PER_ELEMENT
    const slotBytes = wholeLines(this.maskInSlot + (mask ? tileVoxels : 0))
    const budget = Math.max(slotMemoryFor(grey.length), LEAST_SLOT_MEMORY)
    const looks = Math.min(1 + LOOKS_PER_HELPER * (threads - 1), MOST_LOOKS)
    // One slot at least is neither in a visit nor about to be.
    const slotCount = Math.min(tileCount, Math.max(Math.floor(budget / slotBytes), looks + threads + 1))

    const clearedAt = scratchOf(threads)
    const queueAt = clearedAt + wholeLines(tileCount)
    const marksAt = queueAt + wholeLines(tileCount * layout.QUEUE_ENTRY_BYTES)
    const mapAt = marksAt + tileCount * layout.MAX_ROWS_IN_TILE
    const firstSlot = mapAt + wholeLines(4 * grey.length)
    this.workspace = open(firstSlot + slotCount * slotBytes, threads)
    const { buffer } = this.workspace
    this.map = new Float32Array(buffer, mapAt, grey.length)
    this.cleared = new Uint8Array(buffer, clearedAt, tileCount)
    this.marks = new Uint8Array(buffer, marksAt, mapAt - marksAt)
    new Uint8Array(buffer, clearedAt, mapAt - clearedAt).fill(0)

    this.header = new Uint32Array(buffer, 0, layout.HEADER_BYTES / 4)
    const write = (field: number, ...values: readonly number[]): void => this.header.set(values, field / 4)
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
    write(layout.FIRST_SLOT, firstSlot)
    write(layout.SLOT_COUNT, slotCount)
    write(layout.SLOT_BYTES, slotBytes)
    write(layout.LOOKS, looks)
    write(layout.IS_SHIFTED, shift ? 1 : 0)
    if (shift) new Float32Array(buffer, layout.SHIFT, 3).set([...shift.range, shift.zero])
    for (const field of [layout.QUEUE_LENGTH, layout.HAND, layout.TILES_SEEN]) write(field, 0)
    new Float32Array(buffer, layout.STEPS, 8).set(tiling.reorder(steps))
  }

  /** A field of the header. */
  read(field: number): number {
    return this.header[field / 4]
  }

  /** Of a `map` that is whole. */
  extent(): Extent {
    const { buffer, kernel } = this.workspace
    const inLanes = this.map.length - (this.map.length % 4)
    const rest = extentOf(this.map.subarray(inLanes))
    kernel.survey(inLanes, scratchOf(0))
    return {
      reached: new Uint32Array(buffer, scratchOf(0), 4).reduce((sum, count) => sum + count, rest.reached),
      maxDistance: Math.max(rest.maxDistance, ...new Float32Array(buffer, scratchOf(0) + 16, 4))
    }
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
