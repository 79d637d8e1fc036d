import { LIMIT } from './layout'
import { FROM_PLANE_AFTER, FROM_PLANE_BEFORE, FROM_ROW_AFTER, FROM_ROW_BEFORE, relaxRow } from './rows'
import { bit, extentOf, PENDING, ROW_BYTES, rowAt, SLOT, TOUCHED } from './scratch'

/**
 * Carries the rows `behind`, of the plane before `z` in direction `dz`, into plane `z`. Then it sweeps that plane
 * to and fro, first in direction `dy`, until nothing changes. Only rows beside an improved row are looked at.
 * Returns the rows that the planes on both sides have yet to get.
 */
export function sweepPlane(cost: i32, scratch: usize, z: i32, behind: u64, dy: i32, dz: i32): u64 {
  const everyRow = bit(extentOf(scratch, 1)) - 1
  const firstRow = rowAt(scratch, 0, z)
  const limit = load<usize>(scratch, SLOT) + LIMIT
  const fromPlane = dz > 0 ? FROM_PLANE_BEFORE : FROM_PLANE_AFTER
  let waiting = (load<u64>(scratch + 8 * z, PENDING) | behind | (behind << 1) | (behind >> 1)) & everyRow
  let touched = waiting
  let improved: u64 = 0
  // The rows whose neighbour behind them, in this sweep's direction, has improved.
  let led: u64 = 0
  behind <<= 1
  while (waiting != 0) {
    const fromRow = dy > 0 ? FROM_ROW_BEFORE : FROM_ROW_AFTER
    let fresh: u64 = 0
    do {
      const y = <i32>(dy > 0 ? ctz(waiting) : 63 - clz(waiting))
      waiting ^= bit(y)
      const sources = (((<i32>(behind >> y)) & 7) << fromPlane) | (((<i32>(led >> y)) & 1) << fromRow)
      if (!relaxRow(cost, firstRow + y * ROW_BYTES, sources, limit)) continue
      const next = bit(y + dy) & everyRow
      fresh |= bit(y)
      led |= next
      waiting |= next
    } while (waiting != 0)
    improved |= fresh
    touched |= led
    dy = -dy
    behind = 0
    waiting = led = (dy > 0 ? fresh << 1 : fresh >> 1) & everyRow
  }
  store<u64>(scratch + 8 * z, 0, PENDING)
  store<u64>(scratch + 8 * z, load<u64>(scratch + 8 * z, TOUCHED) | touched, TOUCHED)
  return improved
}
