import { fetchMarkedPlanes, gatherPlane } from './gather'
import { MAX_PLANES, MAX_ROWS_IN_TILE } from './layout'
import { clearOwned, marksOf, originOf, stepOn, tileExtent, tileStride } from './map'
import { slotOf } from './queue'
import { bit, CHANGED, DEFERRED, EXTENT, extentOf, GATHERED, ORIGIN, OWING, PENDING, SLOT, TILE } from './scratch'

/** Readies the scratch tile, and the tile's part of the map. */
export function enter(scratch: usize, tile: i32): void {
  store<i32>(scratch, tile, TILE)
  store<usize>(scratch, slotOf(tile), SLOT)
  store<usize>(scratch, originOf(tile), ORIGIN)
  store<i32>(scratch, 0, GATHERED)
  for (let axis = 0; axis < 3; axis++) store<i32>(scratch + 4 * axis, tileExtent(tile, axis), EXTENT)
  const beyondX = stepOn(tile, 0) * tileStride(0)
  const beyondY = stepOn(tile, 1) * tileStride(1)
  const beyondZ = stepOn(tile, 2) * tileStride(2)
  for (let corner = 0; corner < 8; corner++) {
    clearOwned(tile + (corner & 1) * beyondX + ((corner >> 1) & 1) * beyondY + (corner >> 2) * beyondZ)
  }
  const height = extentOf(scratch, 1)
  for (let z = 0; z < extentOf(scratch, 2); z++) {
    let marked: u64 = 0
    for (let y = 0; y < height; y += 16) marked |= (<u64>i8x16.bitmask(v128.load(marksOf(tile, z) + y))) << y
    emptySets(scratch, z)
    store<u64>(scratch + 8 * z, marked & (bit(height) - 1), PENDING)
  }
  fetchMarkedPlanes(scratch)
  const marks = marksOf(tile, 0)
  for (let row = 0; row < MAX_ROWS_IN_TILE; row += 16) v128.store(marks + row, i32x4.splat(0))
}

/** The direction along y of each plane's first sweep: away from the side that has more marks. */
export function firstDy(scratch: usize): i32 {
  let marksOnLastRow = 0
  for (let z = 0; z < extentOf(scratch, 2); z++) {
    const marked = load<u64>(scratch + 8 * z, PENDING)
    marksOnLastRow += <i32>(marked >> (extentOf(scratch, 1) - 1)) - <i32>(marked & 1)
  }
  return marksOnLastRow > 0 ? -1 : 1
}

/** The same along z. */
export function firstDz(scratch: usize): i32 {
  const last = scratch + 8 * (extentOf(scratch, 2) - 1)
  return popcnt(load<u64>(last, PENDING)) > popcnt(load<u64>(scratch, PENDING)) ? -1 : 1
}

export function gatherOnce(scratch: usize, z: i32): void {
  const gathered = load<i32>(scratch, GATHERED)
  if ((gathered >> z) & 1) return
  store<i32>(scratch, gathered | (1 << z), GATHERED)
  gatherPlane(scratch, z)
}

export function gatherAll(scratch: usize): void {
  for (let z = 0; z < extentOf(scratch, 2); z++) gatherPlane(scratch, z)
  store<i32>(scratch, -1, GATHERED)
}

/** After a turn the sets name other rows. This puts every row into the one at `field`, and none into the others. */
export function fillSets(scratch: usize, field: i32): void {
  for (let z = 0; z < MAX_PLANES; z++) {
    emptySets(scratch, z)
    store<u64>(scratch + 8 * z + field, bit(extentOf(scratch, 1)) - 1)
  }
}

function emptySets(scratch: usize, z: i32): void {
  store<u64>(scratch + 8 * z, 0, PENDING)
  store<u64>(scratch + 8 * z, 0, OWING)
  store<u64>(scratch + 8 * z, 0, CHANGED)
  store<u64>(scratch + 8 * z, 0, DEFERRED)
}
