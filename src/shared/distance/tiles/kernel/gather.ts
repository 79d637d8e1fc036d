// From the map and a slot into the scratch tile, a plane at a time, as the sweeps come to need it.
import {
  FLOAT32,
  GREY_TYPE,
  INT16,
  IS_SHIFTED,
  MASK_IN_SLOT,
  ROW_VOXELS,
  SHAPE,
  SHIFT,
  SLOT_GREYS,
  UINT8
} from './layout'
import { mapStride } from './map'
import { copyTransposed, extentOf, GREYS, laneOf, ORIGIN, PENDING, ROW_BYTES } from './scratch'
import { rowAt, SINK, SLOT, storeTransposed, walls } from './scratch'

/**
 * Reads both ends of their rows, in place of the prefetch that WebAssembly lacks. So short a loop waits for many cache
 * lines at once, where the gathering would for few.
 */
export function fetchMarkedPlanes(scratch: usize): void {
  const stride = mapStride(1)
  const toLast = (extentOf(scratch, 0) - 1) * mapStride(0)
  let sum = 0
  for (let z = 0; z < extentOf(scratch, 2); z++) {
    if (load<u64>(scratch + 8 * z, PENDING) == 0) continue
    let row = load<usize>(scratch, ORIGIN) + z * mapStride(2)
    for (let left = extentOf(scratch, 1); left > 0; left--, row += stride)
      sum |= load<i32>(row) | load<i32>(row + toLast)
  }
  store<i32>(scratch, sum, SINK)
}

export function gatherPlane(scratch: usize, z: i32): void {
  const slot = load<usize>(scratch, SLOT)
  const first = rowAt(scratch, 0, z)
  const end = first + extentOf(scratch, 1) * ROW_BYTES
  const voxelsBefore = z * load<i32>(SHAPE + 4) * ROW_VOXELS
  gatherDistances(first, end, load<usize>(scratch, ORIGIN) + z * mapStride(2), extentOf(scratch, 0))
  gatherGreys(first, end, slot + SLOT_GREYS, voxelsBefore)
  if (load<i32>(IS_SHIFTED)) shiftGreys(first, end)
  if (load<i32>(MASK_IN_SLOT)) raiseWalls(first, end, slot + load<i32>(MASK_IN_SLOT) + voxelsBefore)
}

function gatherDistances(first: usize, end: usize, from: usize, width: i32): void {
  const stride = mapStride(0)
  const rowStride = mapStride(1)
  for (let row = first; row < end; row += ROW_BYTES, from += rowStride) {
    if (stride == 4 && width == ROW_VOXELS) {
      copyTransposed(row, from)
      continue
    }
    for (let at = 0; at < GREYS; at += 16) v128.store(row + at, walls())
    for (let x = 0; x < width; x++) store<i32>(row + laneOf(x), load<i32>(from + x * stride))
  }
}

function gatherGreys(first: usize, end: usize, greys: usize, voxelsBefore: i32): void {
  const type = load<i32>(GREY_TYPE)
  const bytes = type == FLOAT32 ? 4 : type == UINT8 ? 1 : 2
  let from = greys + voxelsBefore * bytes
  for (let row = first; row < end; row += ROW_BYTES, from += ROW_VOXELS * bytes) {
    if (type == FLOAT32) copyTransposed(row + GREYS, from)
    else if (type == UINT8) {
      for (let j = 0; j < 4; j++) v128.store(row + 16 * j, f32x4.convert_i32x4_s(bytesOfVector(from, j)), GREYS)
    } else {
      const signed = type == INT16
      const a = fourWords(from, signed)
      const b = fourWords(from + 8, signed)
      storeTransposed(row + GREYS, a, b, fourWords(from + 16, signed), fourWords(from + 24, signed))
    }
  }
}

function shiftGreys(first: usize, end: usize): void {
  const low = v128.load32_splat(SHIFT)
  const high = v128.load32_splat(SHIFT + 4)
  const zero = v128.load32_splat(SHIFT + 8)
  for (let row = first; row < end; row += ROW_BYTES) {
    for (let at = row; at < row + 64; at += 16) {
      const clamped = f32x4.pmin(f32x4.pmax(v128.load(at, GREYS), low), high)
      v128.store(at, f32x4.abs(f32x4.sub(clamped, zero)), GREYS)
    }
  }
}

/** Of a row of bytes, those that belong in vector `j`. */
function bytesOfVector(from: usize, j: i32): v128 {
  return i32x4.shr_u(i32x4.shl(v128.load(from), 24 - 8 * j), 24)
}

function fourWords(from: usize, signed: bool): v128 {
  return f32x4.convert_i32x4_s(signed ? v128.load16x4_s(from) : v128.load16x4_u(from))
}

function raiseWalls(first: usize, end: usize, mask: usize): void {
  for (let row = first; row < end; row += ROW_BYTES, mask += ROW_VOXELS) {
    for (let j = 0; j < 4; j++) {
      const outside = i32x4.eq(bytesOfVector(mask, j), i32x4.splat(0))
      v128.store(row + 16 * j, v128.or(v128.load(row + 16 * j), outside))
    }
  }
}
