// The tile kernel, in AssemblyScript. It has no memory of its own (see layout.ts and scratch.ts).
// The build inlines every function of the other files, so each `sweep...` below is the one sweep, compiled for one cost.
import { DOCS, GRAYMAT, WDOCS } from './arcs'
import { gatherPlane } from './gather'
import { COST, FLOOR, LIMIT, TILE } from './layout'
import { clearOwned, marksOf, originOf, stepOn, tileExtent, tileStride } from './map'
import { claim, enqueue, keyOf, stateOf, unclaim } from './queue'
import { listSources } from './rows'
import { scatter } from './scatter'
import { bit, EXTENT, extentOf, ORIGIN, OWING, PENDING, SLOT, TOUCHED } from './scratch'
import { sweepPlane } from './sweep'

/** To be called once the header is written. */
export function prepare(): void {
  listSources()
}

export function clear(tile: i32): void {
  clearOwned(tile)
}

export function offer(tile: i32, key: f32): void {
  enqueue(tile, reinterpret<u32>(key))
}

export function take(reach: f32, looks: i32): i32 {
  return claim(reinterpret<u32>(abs(reach)), looks)
}

export function state(tile: i32): i32 {
  return stateOf(tile)
}

/** Writes the orders for a visit of a tile that has been taken into its slot. */
export function order(slot: usize, tile: i32, reach: f32): void {
  store<i32>(slot, tile, TILE)
  store<u32>(slot, keyOf(tile), FLOOR)
  store<f32>(slot, min(reach, f32.MAX_VALUE), LIMIT)
}

export function release(slot: usize): i32 {
  unclaim(slot)
  return load<i32>(slot, TILE)
}

/** Spreads a tile's marked rows through it, up to the limit, and passes on what changed. */
export function visit(slot: usize, scratch: usize): void {
  const tile = load<i32>(slot, TILE)
  enter(slot, scratch, tile)
  const depth = extentOf(scratch, 2)

  // The first sweeps run away from the sides that have more marks.
  let marksOnLastRow = 0
  for (let z = 0; z < depth; z++) {
    const marked = load<u64>(scratch + 8 * z, PENDING)
    marksOnLastRow += <i32>(marked >> (extentOf(scratch, 1) - 1)) - <i32>(marked & 1)
  }
  const dy = marksOnLastRow > 0 ? -1 : 1
  let dz = popcnt(load<u64>(scratch + 8 * (depth - 1), PENDING)) > popcnt(load<u64>(scratch, PENDING)) ? -1 : 1

  for (let anyImproved = true; anyImproved; dz = -dz) {
    anyImproved = false
    let behind: u64 = 0
    for (let z = dz > 0 ? 0 : depth - 1; <u32>z < <u32>depth; z += dz) {
      const sets = scratch + 8 * z
      let improved: u64 = 0
      if ((behind | load<u64>(sets, PENDING)) != 0) {
        if (load<u64>(sets, TOUCHED) == 0) gatherPlane(scratch, z)
        improved = sweepByCost(scratch, z, behind, dy, dz)
      }
      behind = improved | load<u64>(sets, OWING)
      store<u64>(sets, improved, OWING)
      if (improved != 0) anyImproved = true
    }
  }
  scatter(scratch)
}

/** Readies the scratch tile, and the tile's part of the map. */
function enter(slot: usize, scratch: usize, tile: i32): void {
  store<usize>(scratch, slot, SLOT)
  store<usize>(scratch, originOf(tile), ORIGIN)
  for (let axis = 0; axis < 3; axis++) store<i32>(scratch + 4 * axis, tileExtent(tile, axis), EXTENT)
  const beyondX = stepOn(tile, 0) * tileStride(0)
  const beyondY = stepOn(tile, 1) * tileStride(1)
  const beyondZ = stepOn(tile, 2) * tileStride(2)
  for (let corner = 0; corner < 8; corner++) {
    clear(tile + (corner & 1) * beyondX + ((corner >> 1) & 1) * beyondY + (corner >> 2) * beyondZ)
  }
  const height = extentOf(scratch, 1)
  for (let z = 0; z < extentOf(scratch, 2); z++) {
    let marked: u64 = 0
    for (let y = 0; y < height; y += 16) marked |= (<u64>i8x16.bitmask(v128.load(marksOf(tile, z) + y))) << y
    store<u64>(scratch + 8 * z, marked & (bit(height) - 1), PENDING)
    store<u64>(scratch + 8 * z, 0, OWING)
    store<u64>(scratch + 8 * z, 0, TOUCHED)
  }
}

function sweepByCost(scratch: usize, z: i32, behind: u64, dy: i32, dz: i32): u64 {
  const cost = load<i32>(COST)
  if (cost == GRAYMAT) return sweepGraymat(scratch, z, behind, dy, dz)
  return cost == DOCS ? sweepDocs(scratch, z, behind, dy, dz) : sweepWdocs(scratch, z, behind, dy, dz)
}

export function sweepGraymat(scratch: usize, z: i32, behind: u64, dy: i32, dz: i32): u64 {
  return sweepPlane(GRAYMAT, scratch, z, behind, dy, dz)
}

export function sweepDocs(scratch: usize, z: i32, behind: u64, dy: i32, dz: i32): u64 {
  return sweepPlane(DOCS, scratch, z, behind, dy, dz)
}

export function sweepWdocs(scratch: usize, z: i32, behind: u64, dy: i32, dz: i32): u64 {
  return sweepPlane(WDOCS, scratch, z, behind, dy, dz)
}
