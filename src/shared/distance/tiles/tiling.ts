import type { Size3 } from '../../volume/grid'
import { stepIndex, type StepLengths } from '../steps'
import { MAX_PLANES, ROW_VOXELS } from './kernel/layout'

export type Triple = readonly [number, number, number]

const ROWS_IN_3D = 16
const ROWS_IN_2D = 64

/** The voxels of a tile, along the tiling's axes. */
export interface Box {
  /** The offset in the volume of the first voxel. */
  readonly start: number
  readonly extent: Triple
  /** The extent without the last layers, where those also belong to the next tiles. */
  readonly owned: Triple
}

/**
 * Cuts a volume into tiles that overlap by one layer. Its axes are the volume's, unless the volume is thinner than a
 * row along one: thin axes go last, which makes an image of any orientation one plane.
 */
export class Tiling {
  /** The volume's size, and the distance between voxel offsets, along each axis. */
  readonly size: Triple
  readonly strides: Triple
  /** The voxels of a whole tile along each axis. */
  readonly shape: Triple
  readonly tileCount: number
  private readonly counts: Triple
  private readonly pitch: Triple
  private readonly tileStrides: Triple
  private readonly axes: number[]
  /** For each tile, a bit for each face that has a neighbour. */
  private readonly openFaces: Uint8Array

  constructor(size: Size3) {
    const thickness = (axis: number): number => Math.min(size[axis], ROW_VOXELS)
    this.axes = [0, 1, 2].sort((a, b) => thickness(b) - thickness(a))
    this.size = triple((axis) => size[this.axes[axis]])
    this.strides = triple((axis) => [1, size[0], size[0] * size[1]][this.axes[axis]])
    const greatest = [ROW_VOXELS, this.size[2] === 1 ? ROWS_IN_2D : ROWS_IN_3D, MAX_PLANES]
    this.shape = triple((axis) => (axis === 0 ? ROW_VOXELS : Math.min(greatest[axis], this.size[axis])))
    this.pitch = triple((axis) => Math.max(this.shape[axis] - 1, 1))
    this.counts = triple((axis) => Math.max(Math.ceil((this.size[axis] - 1) / this.pitch[axis]), 1))
    this.tileStrides = [1, this.counts[0], this.counts[0] * this.counts[1]]
    this.tileCount = this.tileStrides[2] * this.counts[2]
    this.openFaces = new Uint8Array(this.tileCount)
    const open = (axis: number, at: number): number => (+(at > 0) | (2 * +(at < this.counts[axis] - 1))) << (2 * axis)
    for (let z = 0, tile = 0; z < this.counts[2]; z++) {
      for (let y = 0; y < this.counts[1]; y++) {
        for (let x = 0; x < this.counts[0]; x++) this.openFaces[tile++] = open(0, x) | open(1, y) | open(2, z)
      }
    }
  }

  /** The step lengths along the tiling's axes. */
  reorder(steps: StepLengths): StepLengths {
    return steps.map((_, index) => {
      const [dx, dy, dz] = triple((axis) => (index >> this.axes.indexOf(axis)) & 1)
      return steps[stepIndex(dx, dy, dz)]
    })
  }

  /** The tile beyond a face, or -1. */
  neighbour(tile: number, face: number): number {
    if ((this.openFaces[tile] & (1 << face)) === 0) return -1
    return face & 1 ? tile + this.tileStrides[face >> 1] : tile - this.tileStrides[face >> 1]
  }

  boxOf(tile: number): Box {
    const first = triple((axis) => (((tile / this.tileStrides[axis]) | 0) % this.counts[axis]) * this.pitch[axis])
    const extent = triple((axis) => Math.min(this.shape[axis], this.size[axis] - first[axis]))
    const owned = triple((axis) => extent[axis] - ((this.openFaces[tile] >> (2 * axis + 1)) & 1))
    const start = first[0] * this.strides[0] + first[1] * this.strides[1] + first[2] * this.strides[2]
    return { start, extent, owned }
  }

  /** The tile that owns a voxel. */
  ownerOf(voxel: number): number {
    let tile = 0
    for (let axis = 0; axis < 3; axis++) tile += this.tileAlong(axis, this.along(axis, voxel)) * this.tileStrides[axis]
    return tile
  }

  /** A voxel's place along an axis within the tile that owns it. */
  withinOwner(axis: number, voxel: number): number {
    const place = this.along(axis, voxel)
    return place - this.tileAlong(axis, place) * this.pitch[axis]
  }

  private along(axis: number, voxel: number): number {
    return ((voxel / this.strides[axis]) | 0) % this.size[axis]
  }

  private tileAlong(axis: number, place: number): number {
    return Math.min((place / this.pitch[axis]) | 0, this.counts[axis] - 1)
  }
}

function triple(value: (axis: number) => number): Triple {
  return [value(0), value(1), value(2)]
}
