import { KEY_BYTES, LIMIT, OWING, PLANES, ROW_BYTES, ROWS, SPREAD, STEP_TERMS, WORK } from './layout'
import { settleRow, spreadRow, walls } from './rows'
import { keyAt, rowAt } from './slot'

/**
 * One chamfer sweep, through the planes in direction `dz` and the rows in direction `dy`. A row that has gained,
 * within the limit, settles and spreads to the four rows ahead of it; it then owes the four behind it to the next
 * sweep, which runs the other way. All other rows are skipped, and only the first sweep of a visit looks at them.
 * Returns whether any row now owes.
 */
export function sweep(cost: i32, slot: usize, dy: i32, dz: i32, first: bool): bool {
  const rows = load<i32>(slot, ROWS)
  const planes = load<i32>(slot, PLANES)
  const everyRow = u64.MAX_VALUE >> (64 - rows)
  const keys = keyAt(slot, 0)
  const steps = slot + STEP_TERMS
  let anyOwing = false
  let work = 0
  let reached: u64 = 0
  for (let z = dz > 0 ? 0 : planes - 1; <u32>z < <u32>planes; z += dz) {
    const owed = load<u64>(slot + 8 * z, OWING)
    let waiting = first ? everyRow : (owed | reached | (reached << 1) | (reached >> 1)) & everyRow
    let owing: u64 = 0
    reached = 0
    while (waiting != 0) {
      const y = <i32>(dy > 0 ? ctz(waiting) : 63 - clz(waiting))
      const bit = (<u64>1) << y
      waiting ^= bit
      const row = rowAt(slot, z * rows + y)
      const key = keys + (z * rows + y) * KEY_BYTES
      if (v128.any_true(f32x4.le(v128.load(key), v128.load32_splat(slot, LIMIT)))) {
        settleRow(cost, row, steps)
        v128.store(key, walls())
        owing |= bit
      } else if ((owed & bit) == 0) continue
      reached |= bit
      work++
      if (<u32>(y + dy) < <u32>rows) {
        spreadRow(cost, row, row + dy * ROW_BYTES, key + dy * KEY_BYTES, steps + 32)
        waiting |= (<u64>1) << (y + dy)
      }
      if (<u32>(z + dz) >= <u32>planes) continue
      const ahead = row + dz * rows * ROW_BYTES
      const keyAhead = key + dz * rows * KEY_BYTES
      spreadRow(cost, row, ahead, keyAhead, steps + 64)
      if (y > 0) spreadRow(cost, row, ahead - ROW_BYTES, keyAhead - KEY_BYTES, steps + 96)
      if (y < rows - 1) spreadRow(cost, row, ahead + ROW_BYTES, keyAhead + KEY_BYTES, steps + 96)
    }
    store<u64>(slot + 8 * z, owing, OWING)
    store<u64>(slot + 8 * z, owing | (first ? 0 : load<u64>(slot + 8 * z, SPREAD)), SPREAD)
    if (owing != 0) anyOwing = true
  }
  store<i32>(slot, load<i32>(slot, WORK) + work, WORK)
  return anyOwing
}
