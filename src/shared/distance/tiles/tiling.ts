import type { Size3 } from '../../volume/grid'
import { stepIndex, type StepLengths } from '../steps'
import { MAX_PLANES, MAX_ROWS, MAX_ROWS_IN_TILE, ROW_VOXELS } from './kernel/layout'

export type Triple = readonly [number, number, number]

/** The voxels of a tile, along the tiling's axes. */
export interface Box {
  /** The offset in the volume of the first voxel. */
  readonly start: number
  readonly width: number
  readonly height: number
  readonly depth: number
}

/**
 * Cuts a volume into tiles that overlap by one layer: 16 x 16 x 16 voxels, or up to 16 x 62 x 1 where there are fewer
 * planes. Its axes are the volume's, unless the volume is thinner than a row along one: thin axes go last, which
 * makes an image of any orientation one plane.
 */
export class Tiling {
  /** The volume's size, and the distance between voxel offsets, along each axis. */
  readonly size: Triple
  readonly strides: Triple
  /** The voxels of a whole tile along each axis. */
  readonly shape: Triple
  /** The number of tiles, and the distance between their numbers, along each axis. */
  readonly counts: Triple
  readonly tileStrides: Triple
  readonly tileCount: number
  private readonly pitch: Triple
  private readonly axes: number[]

  constructor(size: Size3) {
    const thickness = (axis: number): number => Math.min(size[axis], ROW_VOXELS)
    this.axes = [0, 1, 2].sort((a, b) => thickness(b) - thickness(a))
    this.size = triple((axis) => size[this.axes[axis]])
    this.strides = triple((axis) => [1, size[0], size[0] * size[1]][this.axes[axis]])
    const planes = Math.min(this.size[2], MAX_PLANES)
    this.shape = [ROW_VOXELS, Math.min(this.size[1], MAX_ROWS, Math.floor(MAX_ROWS_IN_TILE / planes)), planes]
    this.pitch = triple((axis) => Math.max(this.shape[axis] - 1, 1))
    this.counts = triple((axis) => Math.max(Math.ceil((this.size[axis] - 1) / this.pitch[axis]), 1))
    this.tileStrides = [1, this.counts[0], this.counts[0] * this.counts[1]]
    this.tileCount = this.tileStrides[2] * this.counts[2]
  }

  /** The step lengths along the tiling's axes. */
  reorder(steps: StepLengths): StepLengths {
    return steps.map((_, index) => {
      const [dx, dy, dz] = triple((axis) => (index >> this.axes.indexOf(axis)) & 1)
      return steps[stepIndex(dx, dy, dz)]
    })
  }

  boxOf(tile: number): Box {
    const x = this.firstVoxel(tile, 0)
    const y = this.firstVoxel(tile, 1)
    const z = this.firstVoxel(tile, 2)
    const { shape, size, strides } = this
    return {
      start: x * strides[0] + y * strides[1] + z * strides[2],
      width: Math.min(shape[0], size[0] - x),
      height: Math.min(shape[1], size[1] - y),
      depth: Math.min(shape[2], size[2] - z)
    }
  }

  /** Of the tiles that hold a voxel, the last. */
  ownerOf(voxel: number): number {
    let tile = 0
    for (let axis = 0; axis < 3; axis++) tile += this.lastTile(axis, this.placeOf(voxel, axis)) * this.tileStrides[axis]
    return tile
  }

  /**
   * Calls `found` for each of the up to eight tiles that hold a voxel, with the number of its row there.
   * Returns how many of the voxels that follow it in the volume lie in just the same rows.
   */
  rowsHolding(voxel: number, found: (tile: number, row: number) => void): number {
    const { pitch, shape, tileStrides } = this
    const [x, y, z] = [this.placeOf(voxel, 0), this.placeOf(voxel, 1), this.placeOf(voxel, 2)]
    const last = this.lastTile(0, x)
    for (let k = this.lastTile(2, z); k >= 0 && z - k * pitch[2] < shape[2]; k--) {
      for (let j = this.lastTile(1, y); j >= 0 && y - j * pitch[1] < shape[1]; j--) {
        for (let i = last; i >= 0 && x - i * pitch[0] < shape[0]; i--) {
          found(i + j * tileStrides[1] + k * tileStrides[2], y - j * pitch[1] + (z - k * pitch[2]) * shape[1])
        }
      }
    }
    return this.strides[0] === 1 ? Math.max(Math.min((last + 1) * pitch[0], this.size[0]) - 1 - x, 0) : 0
  }

  private firstVoxel(tile: number, axis: number): number {
    return (((tile / this.tileStrides[axis]) | 0) % this.counts[axis]) * this.pitch[axis]
  }

  private placeOf(voxel: number, axis: number): number {
    return ((voxel / this.strides[axis]) | 0) % this.size[axis]
  }

  private lastTile(axis: number, place: number): number {
    return Math.min((place / this.pitch[axis]) | 0, this.counts[axis] - 1)
  }
}

function triple(value: (axis: number) => number): Triple {
  return [value(0), value(1), value(2)]
}
