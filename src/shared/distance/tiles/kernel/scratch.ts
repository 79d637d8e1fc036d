// A thread's scratch tile, which fits the processor's first cache.
//
// A row is four vectors of distances, and four of greys. Vector j holds the voxels j, j + 4, j + 8 and j + 12,
// so that a vector's neighbours along the row are simply the vectors beside it.
import { SHAPE, UNREACHED, WALL } from './layout'

/** From a row's distances to its greys. */
export const GREYS = 64
export const ROW_BYTES = 128

/** i32 x 3: the tile's voxels along each axis. */
export const EXTENT = 0
/** The address in the map of the tile's first voxel. */
export const ORIGIN = 12
/** i32: the tile being visited. */
export const TILE = 16
/** The address of its slot. */
export const SLOT = 20
/** f32: a row whose distances all exceed this is left for later. */
export const LIMIT = 24
/** i32: a bit for each plane that has been gathered. */
export const GATHERED = 28
/** Takes the sum of reads that are only for the cache's sake, lest the compiler drop them. */
export const SINK = 32
/**
 * f32 x 27, set by the visit: the least distance that it left for each tile to spread, or infinity. The tile at
 * dx, dy, dz is entry 13 + dx + 3 dy + 9 dz, so the visited one is in the middle.
 */
export const OFFERS = 1024

// Sets of rows: a u64 for each plane.

/** Marked, and not yet looked at. */
export const PENDING = 128
/** Improved by the last sweep, so that the next one must carry them the other way. */
export const OWING = 256
/** Spread by this visit. */
export const CHANGED = 384
/** Improved or marked, but left for later. */
export const DEFERRED = 896
/** Improved on the way back to the map: three sets, by the first voxel, by any, and by the last. */
export const IMPROVED = 512
/** The table of a row's neighbours (see rows.ts). */
export const SOURCES = 1152
export const FIRST_ROW = 1792
/** For WDOCS, the arcs between pairs of rows (see roots.ts): a byte for each pair, 1 once it is known, and their costs. */
export const KNOWN_PAIRS = 36864
export const PAIR_COSTS = 40960

export function extentOf(scratch: usize, axis: i32): i32 {
  return load<i32>(scratch + 4 * axis, EXTENT)
}

export function planeBytes(): i32 {
  return load<i32>(SHAPE + 4) * ROW_BYTES
}

export function rowAt(scratch: usize, y: i32, z: i32): usize {
  return scratch + FIRST_ROW + y * ROW_BYTES + z * planeBytes()
}

/** Where in a row voxel `x` lies. */
export function laneOf(x: i32): i32 {
  return 16 * (x & 3) + (x & 12)
}

export function bit(y: i32): u64 {
  return (<u64>1) << y
}

export function walls(): v128 {
  return i32x4(WALL, WALL, WALL, WALL)
}

/** From vector 3, the left neighbours of vector 0. The row's first voxel gets `edge`. */
export function shiftUp(lanes: v128, edge: v128): v128 {
  return v128.shuffle<i32>(edge, lanes, 3, 4, 5, 6)
}

/** From vector 0, the right neighbours of vector 3. The row's last voxel gets `edge`. */
export function shiftDown(lanes: v128, edge: v128): v128 {
  return v128.shuffle<i32>(lanes, edge, 1, 2, 3, 4)
}

/** The lanes of `after` that differ from `before`, and walls in the others. */
export function gains(after: v128, before: v128): v128 {
  return v128.or(after, i32x4.eq(after, before))
}

export function leastOf(a: v128, b: v128, c: v128, d: v128): v128 {
  return i32x4.min_u(i32x4.min_u(a, b), i32x4.min_u(c, d))
}

/** The least lane as a distance's bits: `UNREACHED` at most. */
export function leastLane(lanes: v128): u32 {
  const pairs = i32x4.min_u(lanes, v128.shuffle<i32>(lanes, lanes, 2, 3, 0, 1))
  return min<u32>(min<u32>(i32x4.extract_lane(pairs, 0), i32x4.extract_lane(pairs, 1)), UNREACHED)
}

/** Stores 16 values transposed, which takes a row from the volume's order to the scratch tile's, or back. */
export function storeTransposed(to: usize, a: v128, b: v128, c: v128, d: v128, stride: i32 = 16): void {
  const lowAB = v128.shuffle<i32>(a, b, 0, 4, 1, 5)
  const lowCD = v128.shuffle<i32>(c, d, 0, 4, 1, 5)
  const highAB = v128.shuffle<i32>(a, b, 2, 6, 3, 7)
  const highCD = v128.shuffle<i32>(c, d, 2, 6, 3, 7)
  v128.store(to, v128.shuffle<i64>(lowAB, lowCD, 0, 2))
  v128.store(to + stride, v128.shuffle<i64>(lowAB, lowCD, 1, 3))
  v128.store(to + 2 * stride, v128.shuffle<i64>(highAB, highCD, 0, 2))
  v128.store(to + 3 * stride, v128.shuffle<i64>(highAB, highCD, 1, 3))
}

export function copyTransposed(to: usize, from: usize): void {
  storeTransposed(to, v128.load(from, 0), v128.load(from, 16), v128.load(from, 32), v128.load(from, 48))
}
