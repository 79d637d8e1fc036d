// A front that crosses the planes is settled in few sweeps. One that runs along them winds from plane to plane, and
// takes a sweep for each change of side. So in a tile's first visit, the scratch tile is turned to face the front.
import { ROW_VOXELS, SHAPE, UNREACHED } from './layout'
import { mapStride } from './map'
import { EXTENT, extentOf, GREYS, LIMIT, ORIGIN, ROW_BYTES, rowAt, storeTransposed, walls } from './scratch'

/** The axis across the planes of a tile that is not turned. */
export const UNTURNED = 2

/** Only a cube can be turned. */
const SIDE = ROW_VOXELS
const PLANE_BYTES = SIDE * ROW_BYTES
/** Between the planes that a turn about y puts into one vector. */
const LANE_BYTES = 4 * PLANE_BYTES

function middleOf(scratch: usize): usize {
  let middle = load<usize>(scratch, ORIGIN)
  for (let axis = 0; axis < 3; axis++) middle += (extentOf(scratch, axis) >> 1) * mapStride(axis)
  return middle
}

/** The distance in the middle of the tile's first face along an axis (`side` 0), or of its last (1). */
function onFace(scratch: usize, axis: i32, side: i32): u32 {
  const extent = extentOf(scratch, axis)
  return load<u32>(middleOf(scratch) + (side * (extent - 1) - (extent >> 1)) * mapStride(axis))
}

/** The axis along which the front comes in. A turn takes the whole tile, so it pays only if all of it is to be filled. */
export function axisToFace(scratch: usize): i32 {
  const isCube = load<i32>(SHAPE + 4) == SIDE && load<i32>(SHAPE + 8) == SIDE
  if (!isCube || load<f32>(scratch, LIMIT) != f32.MAX_VALUE || load<u32>(middleOf(scratch)) != UNREACHED) {
    return UNTURNED
  }
  let nearest = UNTURNED
  let least = <u32>UNREACHED
  for (let axis = 2; axis >= 0; axis--) {
    const distance = min(onFace(scratch, axis, 0), onFace(scratch, axis, 1))
    if (distance >= least) continue
    nearest = axis
    least = distance
  }
  return nearest
}

/** 1 if the front goes up an axis, and -1 if down. To be asked before the turn. */
export function headingAlong(scratch: usize, axis: i32): i32 {
  return onFace(scratch, axis, 1) < onFace(scratch, axis, 0) ? -1 : 1
}

/** Swaps an axis with z, in a tile that has been gathered whole. */
export function turn(scratch: usize, axis: i32): void {
  for (let z = 0; z < SIDE; z++) {
    for (let y = z < extentOf(scratch, 2) ? extentOf(scratch, 1) : 0; y < SIDE; y++) {
      for (let at = 0; at < ROW_BYTES; at += 16) v128.store(rowAt(scratch, y, z) + at, walls())
    }
  }
  swapWithZ(scratch, axis, ROW_BYTES)
}

/** The greys have served, and stay as they are. */
export function turnBack(scratch: usize, axis: i32): void {
  swapWithZ(scratch, axis, GREYS)
}

/** Of each row, it moves the first `bytes`. */
function swapWithZ(scratch: usize, axis: i32, bytes: i32): void {
  const first = rowAt(scratch, 0, 0)
  for (let part = first; part < first + bytes; part += GREYS) {
    if (axis == 0) swapXWithZ(part)
    else swapYWithZ(part)
  }
  const extent = extentOf(scratch, axis)
  store<i32>(scratch + 4 * axis, extentOf(scratch, 2), EXTENT)
  store<i32>(scratch + 4 * 2, extent, EXTENT)
}

/** Vector j of the planes m, m + 4, m + 8 and m + 12, transposed, is vector m of the planes j, j + 4, j + 8 and j + 12. */
// prettier-ignore
function swapXWithZ(first: usize): void {
  for (let row = first; row < first + PLANE_BYTES; row += ROW_BYTES) {
    for (let m = 0; m < 4; m++) {
      for (let j = 0; j <= m; j++) {
        const a = row + m * PLANE_BYTES + 16 * j, b = row + j * PLANE_BYTES + 16 * m
        const a0 = lanesAt(a, 0), a1 = lanesAt(a, 1), a2 = lanesAt(a, 2), a3 = lanesAt(a, 3)
        storeTransposed(a, lanesAt(b, 0), lanesAt(b, 1), lanesAt(b, 2), lanesAt(b, 3), LANE_BYTES)
        storeTransposed(b, a0, a1, a2, a3, LANE_BYTES)
      }
    }
  }
}

function lanesAt(first: usize, n: i32): v128 {
  return v128.load(first + n * LANE_BYTES)
}

function swapYWithZ(first: usize): void {
  for (let z = 1; z < SIDE; z++) {
    for (let y = 0; y < z; y++) {
      const a = first + y * ROW_BYTES + z * PLANE_BYTES
      const b = first + z * ROW_BYTES + y * PLANE_BYTES
      for (let at = 0; at < GREYS; at += 16) {
        const kept = v128.load(a + at)
        v128.store(a + at, v128.load(b + at))
        v128.store(b + at, kept)
      }
    }
  }
}
