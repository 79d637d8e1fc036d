// From the scratch tile back to the map, and the news of it to the tiles that share the improved voxels.
import { ROW_VOXELS, SHAPE, UNREACHED } from './layout'
import { mapStride, marksOf, stepBack, stepOn, tileStride } from './map'
import { bit, extentOf, gains, GREYS, IMPROVED, laneOf, leastLane, leastOf, ORIGIN } from './scratch'
import { CHANGED, DEFERRED, LIMIT, OFFERS, ROW_BYTES, rowAt, storeTransposed, TILE } from './scratch'

/** The greys have served, so a row notes there what it gained at its first voxel, at best, and at its last. */
const NOTES = GREYS

export function scatter(scratch: usize): void {
  const tile = load<i32>(scratch, TILE)
  for (let entry = 0; entry < 27; entry++) store<i32>(scratch + 4 * entry, UNREACHED, OFFERS)
  for (let z = 0; z < extentOf(scratch, 2); z++) {
    markDeferred(scratch, tile, z)
    scatterPlane(scratch, z)
  }

  const firstX = stepBack(tile, 0)
  const lastX = stepOn(tile, 0)
  const firstY = stepBack(tile, 1)
  const lastY = stepOn(tile, 1)
  for (let dz = stepBack(tile, 2), lastZ = stepOn(tile, 2); dz <= lastZ; dz++) {
    for (let dy = firstY; dy <= lastY; dy++) {
      for (let dx = firstX; dx <= lastX; dx++) {
        if (dx | dy | dz) store<u32>(scratch + 4 * (13 + dx + 3 * dy + 9 * dz), tell(scratch, tile, dx, dy, dz), OFFERS)
      }
    }
  }
}

function improvedAt(scratch: usize, dx: i32, z: i32): usize {
  return scratch + IMPROVED + 128 * (dx + 1) + 8 * z
}

/** Marks the rows that are still beyond the limit, and offers the tile itself their least distance. */
function markDeferred(scratch: usize, tile: i32, z: i32): void {
  for (let rows = load<u64>(scratch + 8 * z, DEFERRED); rows != 0; rows &= rows - 1) {
    const y = <i32>ctz(rows)
    const row = rowAt(scratch, y, z)
    const key = leastLane(leastOf(v128.load(row, 0), v128.load(row, 16), v128.load(row, 32), v128.load(row, 48)))
    if (key <= load<u32>(scratch, LIMIT)) continue
    store<u8>(marksOf(tile, z) + y, 255)
    store<u32>(scratch, min(load<u32>(scratch, OFFERS + 4 * 13), key), OFFERS + 4 * 13)
  }
}

function scatterPlane(scratch: usize, z: i32): void {
  const plane = load<usize>(scratch, ORIGIN) + z * mapStride(2)
  const width = extentOf(scratch, 0)
  const sets = scratch + 8 * z
  let atFirst: u64 = 0
  let atAny: u64 = 0
  let atLast: u64 = 0
  for (let rows = load<u64>(sets, CHANGED) | load<u64>(sets, DEFERRED); rows != 0; rows &= rows - 1) {
    const y = <i32>ctz(rows)
    const row = rowAt(scratch, y, z)
    const improved = scatterRow(row, plane + y * mapStride(1), width)
    atFirst |= (<u64>(improved & 1)) << y
    atAny |= (<u64>(improved != 0)) << y
    atLast |= (<u64>(improved >> (ROW_VOXELS - 1))) << y
  }
  store<u64>(improvedAt(scratch, -1, z), atFirst)
  store<u64>(improvedAt(scratch, 0, z), atAny)
  store<u64>(improvedAt(scratch, 1, z), atLast)
}

/** Writes a row to the map, notes its gains, and gives a bit for each voxel that improved. */
function scatterRow(row: usize, to: usize, width: i32): i32 {
  const stride = mapStride(0)
  let improved = 0
  let least = <u32>UNREACHED
  if (stride == 4 && width == ROW_VOXELS) {
    storeTransposed(row + GREYS, v128.load(row, 0), v128.load(row, 16), v128.load(row, 32), v128.load(row, 48))
    const a = lower(to, row + GREYS)
    const b = lower(to + 16, row + GREYS + 16)
    const c = lower(to + 32, row + GREYS + 32)
    const d = lower(to + 48, row + GREYS + 48)
    least = leastLane(leastOf(a, b, c, d))
    improved = 0xffff ^ i8x16.bitmask(i8x16.narrow_i16x8_s(i16x8.narrow_i32x4_s(a, b), i16x8.narrow_i32x4_s(c, d)))
  } else {
    for (let x = 0; x < width; x++) {
      const after = load<u32>(row + laneOf(x))
      if (after >= load<u32>(to + x * stride)) continue
      store<u32>(to + x * stride, after)
      least = min(least, after)
      improved |= 1 << x
    }
  }
  store<u32>(row, load<u32>(row), NOTES)
  store<u32>(row, least, NOTES + 4)
  store<u32>(row, load<u32>(row + laneOf(ROW_VOXELS - 1)), NOTES + 8)
  return improved
}

/** Lowers four distances of the map, which a wall never does, and gives the gains. */
function lower(to: usize, from: usize): v128 {
  const before = v128.load(to)
  const after = i32x4.min_u(before, v128.load(from))
  v128.store(to, after)
  return gains(after, before)
}

/** Marks the rows in which a neighbour shares an improved voxel, and gives the least such distance. */
function tell(scratch: usize, tile: i32, dx: i32, dy: i32, dz: i32): u32 {
  const neighbour = tile + dx * tileStride(0) + dy * tileStride(1) + dz * tileStride(2)
  const lastY = load<i32>(SHAPE + 4) - 1
  const lastZ = load<i32>(SHAPE + 8) - 1
  const shared = dy == 0 ? u64.MAX_VALUE : bit(dy < 0 ? 0 : lastY)
  let least = <u32>UNREACHED
  for (let z = dz > 0 ? lastZ : 0, end = dz < 0 ? 1 : extentOf(scratch, 2); z < end; z++) {
    const marks = marksOf(neighbour, z - dz * lastZ) - dy * lastY
    const notes = rowAt(scratch, 0, z) + NOTES + 4 * (dx + 1)
    for (let rows = load<u64>(improvedAt(scratch, dx, z)) & shared; rows != 0; rows &= rows - 1) {
      const y = <i32>ctz(rows)
      store<u8>(marks + y, 255)
      least = min(least, load<u32>(notes + y * ROW_BYTES))
    }
  }
  return least
}
