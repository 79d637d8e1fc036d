import { stepTerm } from './arcs'
import {
  COST,
  STEPS,
  STEP_TERMS,
  GREYS,
  KEY_BYTES,
  PLANES,
  ROW_BYTES,
  ROW_VOXELS,
  ROWS,
  UNREACHED,
  VOXELS,
  WALL
} from './layout'

export function rowCount(slot: usize): i32 {
  return load<i32>(slot, ROWS) * load<i32>(slot, PLANES)
}

export function rowAt(slot: usize, index: i32): usize {
  return slot + VOXELS + index * ROW_BYTES
}

export function keyAt(slot: usize, index: i32): usize {
  return rowAt(slot, rowCount(slot)) + index * KEY_BYTES
}

/** The least lane as a distance's bits: `UNREACHED` at most. */
export function leastLane(lanes: v128): u32 {
  const pairs = i32x4.min_u(lanes, v128.shuffle<i32>(lanes, lanes, 2, 3, 0, 1))
  return min<u32>(min<u32>(i32x4.extract_lane(pairs, 0), i32x4.extract_lane(pairs, 1)), UNREACHED)
}

/** Empties a slot: unreached within the given extent, and wall beyond it. */
export function clear(slot: usize, width: i32, height: i32, depth: i32): void {
  const rows = load<i32>(slot, ROWS)
  const planes = load<i32>(slot, PLANES)
  const unreached = i32x4.splat(UNREACHED)
  const places = i32x4(0, 4, 8, 12)
  for (let z = 0; z < planes; z++) {
    for (let y = 0; y < rows; y++) {
      const row = rowAt(slot, z * rows + y)
      const inside = y < height && z < depth ? width : 0
      for (let vector = 0; vector < ROW_VOXELS / 4; vector++) {
        v128.store(row + 16 * vector, v128.or(unreached, i32x4.ge_s(places, i32x4.splat(inside - vector))))
        v128.store(row + 16 * vector, i32x4.splat(0), GREYS)
      }
    }
  }
}

/** Takes the greys for a mask, and puts a wall wherever they are 0. */
export function raiseWalls(slot: usize): void {
  const zero = f32x4.splat(0)
  for (let index = rowCount(slot) - 1; index >= 0; index--) {
    for (let at = rowAt(slot, index), end = at + GREYS; at < end; at += 16) {
      v128.store(at, v128.or(v128.load(at), f32x4.eq(v128.load(at, GREYS), zero)))
    }
  }
}

/** Turns walls into unreached voxels, before the distances leave the slot. */
export function lowerWalls(slot: usize): void {
  const unreached = i32x4.splat(UNREACHED)
  for (let index = rowCount(slot) - 1; index >= 0; index--) {
    for (let at = rowAt(slot, index), end = at + GREYS; at < end; at += 16) {
      v128.store(at, i32x4.min_u(v128.load(at), unreached))
    }
  }
}

/** Readies a tile for its first visit, with every distance marked as not yet spread. */
export function prepare(slot: usize): void {
  for (let index = 0; index < 8; index++) {
    v128.store(slot + 16 * index, stepTerm(load<i32>(slot, COST), load<f32>(slot + 4 * index, STEPS)), STEP_TERMS)
  }
  const keys = keyAt(slot, 0)
  for (let index = rowCount(slot) - 1; index >= 0; index--) {
    const row = rowAt(slot, index)
    const left = i32x4.min_u(v128.load(row, 0), v128.load(row, 16))
    const right = i32x4.min_u(v128.load(row, 32), v128.load(row, 48))
    v128.store(keys + index * KEY_BYTES, i32x4.min_u(left, right))
  }
}

export function leastKey(slot: usize): u32 {
  let least = i32x4.splat(WALL)
  const end = keyAt(slot, rowCount(slot))
  for (let key = keyAt(slot, 0); key < end; key += KEY_BYTES) least = i32x4.min_u(least, v128.load(key))
  return leastLane(least)
}
