// Copies between a volume and a slot. `at` is the index, in 4-byte words, of the slot's first row.
import type { Voxels } from '../../volume/volume'
import { ROW_BYTES, UNREACHED, WALL } from './kernel/layout'
import type { Box, Tiling } from './tiling'

export const ROW_WORDS = ROW_BYTES / 4

/** Where voxel `x` of a row lies among its four vectors. */
export const laneOf = (x: number): number => ((x & 3) << 2) | (x >> 2)

/** Calls `copyRow` with the offset in the volume, and the index in the slot, of each row within `extent`. */
function forEachRow(
  tiling: Tiling,
  start: number,
  extent: Box['extent'],
  at: number,
  copyRow: (voxel: number, word: number) => void
): void {
  const { strides, shape } = tiling
  for (let z = 0; z < extent[2]; z++) {
    for (let y = 0; y < extent[1]; y++) {
      copyRow(start + y * strides[1] + z * strides[2], at + (z * shape[1] + y) * ROW_WORDS)
    }
  }
}

export function loadGreys(
  tiling: Tiling,
  { start, extent }: Box,
  grey: Voxels,
  floats: Float32Array,
  at: number
): void {
  const stride = tiling.strides[0]
  const width = extent[0]
  forEachRow(tiling, start, extent, at, (voxel, word) => {
    for (let x = 0; x < width; x++) floats[word + laneOf(x)] = grey[voxel + x * stride]
  })
}

export function loadWalls(
  tiling: Tiling,
  { start, extent }: Box,
  mask: Uint8Array,
  words: Int32Array,
  at: number
): void {
  const stride = tiling.strides[0]
  const width = extent[0]
  forEachRow(tiling, start, extent, at, (voxel, word) => {
    for (let x = 0; x < width; x++) if (mask[voxel + x * stride] === 0) words[word + laneOf(x)] = WALL
  })
}

export function loadDistances(
  tiling: Tiling,
  { start, owned }: Box,
  map: Int32Array,
  words: Int32Array,
  at: number
): void {
  const stride = tiling.strides[0]
  const width = owned[0]
  forEachRow(tiling, start, owned, at, (voxel, word) => {
    for (let x = 0; x < width; x++) words[word + laneOf(x)] = map[voxel + x * stride]
  })
}

export function storeDistances(
  tiling: Tiling,
  { start, owned }: Box,
  map: Int32Array,
  words: Int32Array,
  at: number
): void {
  const stride = tiling.strides[0]
  const width = owned[0]
  forEachRow(tiling, start, owned, at, (voxel, word) => {
    // A wall has every bit set; with only those of infinity left, it reads as unreached.
    for (let x = 0; x < width; x++) {
      const bits = words[word + laneOf(x)]
      map[voxel + x * stride] = bits ^ ((bits >> 31) & ~UNREACHED)
    }
  })
}

export function fillUnreached(tiling: Tiling, { start, owned }: Box, map: Int32Array): void {
  const stride = tiling.strides[0]
  const width = owned[0]
  forEachRow(tiling, start, owned, 0, (voxel) => {
    for (let x = 0; x < width; x++) map[voxel + x * stride] = UNREACHED
  })
}
