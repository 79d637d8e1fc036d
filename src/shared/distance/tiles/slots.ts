import { COSTS } from '../costs'
import type { Terrain } from '../problem'
import * as layout from './kernel/layout'
import type { Tiling } from './tiling'
import type { OpenWorkspace, Workspace } from './workspace'

/** Slots may take this much memory for each voxel, or else the least amount. */
const SLOT_BYTES_PER_VOXEL = 2.5
const LEAST_SLOT_MEMORY = 2 ** 24
const CACHE_LINE = 64

const wholeLines = (bytes: number): number => Math.ceil(bytes / CACHE_LINE) * CACHE_LINE

/** A search's WebAssembly memory: a face between each two tiles, and slots for the tiles that are being worked on. */
export class Slots {
  readonly count: number
  readonly workspace: Workspace
  readonly words: Int32Array
  readonly floats: Float32Array
  private readonly slotBytes: number
  /** The size of a face across each axis. */
  private readonly faceBytes: number[]
  /** The address of each tile's three high faces, or 0 until it is needed. */
  private readonly faces: Uint32Array
  private nextFace: number
  private readonly steps: Float32Array

  constructor(
    private readonly terrain: Terrain,
    private readonly tiling: Tiling,
    open: (bytes: number) => ReturnType<OpenWorkspace>
  ) {
    const [width, rows, planes] = tiling.shape
    this.slotBytes = wholeLines(layout.VOXELS + rows * planes * (layout.ROW_BYTES + layout.KEY_BYTES))
    const budget = Math.max(SLOT_BYTES_PER_VOXEL * terrain.grey.length, LEAST_SLOT_MEMORY)
    this.count = Math.min(tiling.tileCount, Math.floor(budget / this.slotBytes))
    this.faceBytes = [rows * planes, width * planes, width * rows].map((voxels, axis) =>
      tiling.size[axis] > tiling.shape[axis] ? wholeLines(4 * voxels) : 0
    )
    this.faces = new Uint32Array(3 * tiling.tileCount)
    this.nextFace = this.addressOf(this.count)
    this.steps = tiling.reorder(terrain.steps)
    this.workspace = open(this.nextFace + tiling.tileCount * this.faceBytes.reduce((sum, bytes) => sum + bytes))
    this.words = new Int32Array(this.workspace.buffer)
    this.floats = new Float32Array(this.workspace.buffer)
  }

  addressOf(slot: number): number {
    return slot * this.slotBytes
  }

  slotAt(address: number): number {
    return address / this.slotBytes
  }

  /** The index in `words` and `floats` of a field of the layout. */
  field(slot: number, byteOffset: number): number {
    return (slot * this.slotBytes + byteOffset) >>> 2
  }

  /** Tells a slot all that the kernel must know of a tile, but for its voxels. */
  describe(slot: number, tile: number): void {
    const { words, tiling } = this
    words[this.field(slot, layout.ROWS)] = tiling.shape[1]
    words[this.field(slot, layout.PLANES)] = tiling.shape[2]
    words[this.field(slot, layout.COST)] = COSTS.indexOf(this.terrain.cost)
    this.floats.set(this.steps, this.field(slot, layout.STEPS))
    for (let face = 0; face < 6; face++) {
      const neighbour = tiling.neighbour(tile, face)
      words[this.field(slot, layout.FACES) + face] = neighbour < 0 ? 0 : this.face(Math.min(tile, neighbour), face >> 1)
    }
  }

  private face(lowerTile: number, axis: number): number {
    const index = 3 * lowerTile + axis
    if (this.faces[index] === 0) {
      this.faces[index] = this.nextFace
      this.nextFace += this.faceBytes[axis]
      this.words.fill(layout.UNREACHED, this.faces[index] / 4, this.nextFace / 4)
    }
    return this.faces[index]
  }
}
