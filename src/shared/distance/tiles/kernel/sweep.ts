import { FROM_PLANE_AFTER, FROM_PLANE_BEFORE, FROM_ROW_AFTER, FROM_ROW_BEFORE, relaxRow } from './rows'
import { bit, CHANGED, extentOf, PENDING, ROW_BYTES, rowAt } from './scratch'

/**
 * Carries the rows `behind`, of the plane before `z` in direction `dz`, into plane `z`. Then it sweeps that plane
 * to and fro, first in direction `dy`, until nothing changes. Only rows beside an improved row are looked at.
 * Returns the rows that the planes on both sides have yet to get.
 */
export function sweepPlane(cost: i32, scratch: usize, z: i32, behind: u64, dy: i32, dz: i32): u64 {
  const everyRow = bit(extentOf(scratch, 1)) - 1
  const sets = scratch + 8 * z
  const firstRow = rowAt(scratch, 0, z)
  const fromPlane = dz > 0 ? FROM_PLANE_BEFORE : FROM_PLANE_AFTER
  const marked = load<u64>(sets, PENDING)
  let waiting = (marked | behind | (behind << 1) | (behind >> 1)) & everyRow
  let fresh: u64 = 0
  // The source for the row after one that has improved, and else 0.
  let led = 0
  behind <<= 1
  do {
    const y = <i32>(dy > 0 ? ctz(waiting) : 63 - clz(waiting))
    waiting ^= bit(y)
    const sources = (((<i32>(behind >> y)) & 7) << fromPlane) | led
    led = 0
    if (!relaxRow(cost, firstRow + y * ROW_BYTES, sources, false, (<i32>(marked >> y)) & 1, scratch, z, y)) continue
    fresh |= bit(y)
    waiting |= bit(y + dy) & everyRow
    led = 1 << (dy > 0 ? FROM_ROW_BEFORE : FROM_ROW_AFTER)
  } while (waiting != 0)

  let improved = fresh
  while (fresh != 0) {
    dy = -dy
    waiting = (dy > 0 ? fresh << 1 : fresh >> 1) & everyRow
    fresh = 0
    while (waiting != 0) {
      const y = <i32>(dy > 0 ? ctz(waiting) : 63 - clz(waiting))
      waiting ^= bit(y)
      const source = dy > 0 ? FROM_ROW_BEFORE : FROM_ROW_AFTER
      if (!relaxRow(cost, firstRow + y * ROW_BYTES, source, true, 0, scratch, z, y)) continue
      fresh |= bit(y)
      waiting |= bit(y + dy) & everyRow
    }
    improved |= fresh
  }
  store<u64>(sets, 0, PENDING)
  store<u64>(sets, load<u64>(sets, CHANGED) | improved, CHANGED)
  return improved
}
