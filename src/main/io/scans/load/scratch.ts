import { VOXEL_ARRAYS, type Voxels, type VoxelType } from '../../../../shared/volume/volume'

/** Memory that is used again for each frame: asking the system for new pages costs as much as decoding into them. */
export class Scratch {
  constructor(public buffer = new ArrayBuffer(0)) {}

  /** The bytes hold anything, and last until the next call. */
  bytes(length: number): Buffer {
    if (this.buffer.byteLength < length) this.buffer = new ArrayBuffer(Math.ceil(length * 1.25))
    return Buffer.from(this.buffer, 0, length)
  }
}

/** Room for `count` values of any type, from the `first` on, in memory with four bytes for each. */
export function valuesIn(buffer: ArrayBuffer, first: number, count: number): (type: VoxelType) => Voxels {
  return (type) => new VOXEL_ARRAYS[type](buffer, 4 * first, count)
}
