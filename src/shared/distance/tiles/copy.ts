import { VOXEL_ARRAYS, voxelTypeOf, type Voxels } from '../../volume/volume'
import { ROW_VOXELS } from './kernel/layout'
import type { Box, Tiling } from './tiling'

/** Copies a box of a volume to an address in a slot, as rows of 16 voxels. What lies beyond the box is undefined. */
export type CopyBox = (box: Box, address: number) => void

export function boxCopier(voxels: Voxels, { strides, shape }: Tiling, buffer: ArrayBufferLike): CopyBox {
  const bytes = voxels.BYTES_PER_ELEMENT
  const from = new DataView(voxels.buffer, voxels.byteOffset, voxels.byteLength)
  const to = new DataView(buffer)
  const elements = new VOXEL_ARRAYS[voxelTypeOf(voxels)](buffer as ArrayBuffer)
  const copyRows = voxels instanceof Float32Array ? copyFloatRows : copyWholeRows
  return ({ start, width, height, depth }, address) => {
    for (let z = 0; z < depth; z++) {
      const source = start + z * strides[2]
      const target = address + z * shape[1] * ROW_VOXELS * bytes
      if (strides[0] === 1 && source + (height - 1) * strides[1] + ROW_VOXELS <= voxels.length) {
        copyRows(from, source * bytes, strides[1] * bytes, to, target, ROW_VOXELS * bytes, height)
        continue
      }
      for (let y = 0, row = target / bytes; y < height; y++, row += ROW_VOXELS) {
        for (let x = 0; x < width; x++) elements[row + x] = voxels[source + x * strides[0] + y * strides[1]]
      }
    }
  }
}

// These two take most of the calling thread's time. `| 0` spares them the checks for overflow.

// prettier-ignore
function copyWholeRows(
  from: DataView, source: number, stride: number, to: DataView, target: number, rowBytes: number, rows: number
): void {
  for (; rows > 0; rows--, source = (source + stride) | 0) {
    for (let at = source, end = (source + rowBytes) | 0; at < end; at = (at + 16) | 0, target += 16) {
      to.setInt32(target, from.getInt32(at, true), true)
      to.setInt32(target + 4, from.getInt32((at + 4) | 0, true), true)
      to.setInt32(target + 8, from.getInt32((at + 8) | 0, true), true)
      to.setInt32(target + 12, from.getInt32((at + 12) | 0, true), true)
    }
  }
}

/** Two finite floats never look like a NaN when read as a double, so they keep their bits. */
// prettier-ignore
function copyFloatRows(
  from: DataView, source: number, stride: number, to: DataView, target: number, rowBytes: number, rows: number
): void {
  for (; rows > 0; rows--, source = (source + stride) | 0) {
    for (let at = source, end = (source + rowBytes) | 0; at < end; at = (at + 32) | 0, target += 32) {
      to.setFloat64(target, from.getFloat64(at, true), true)
      to.setFloat64(target + 8, from.getFloat64((at + 8) | 0, true), true)
      to.setFloat64(target + 16, from.getFloat64((at + 16) | 0, true), true)
      to.setFloat64(target + 24, from.getFloat64((at + 24) | 0, true), true)
    }
  }
}
