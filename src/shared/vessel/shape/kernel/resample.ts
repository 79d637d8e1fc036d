// One separable filter serves for reading the scan, blurring, halving and doubling: only its taps differ.
import { mulAdd, rowBytes, whole } from './lanes'
import { FLOAT32, INT16, LEAD, TAP_BYTES, UINT16, UINT8 } from './layout'

function fourAt(address: i32, type: i32): v128 {
  if (type == FLOAT32) return v128.load(address)
  if (type == INT16) return f32x4.convert_i32x4_s(v128.load16x4_s(address))
  if (type == UINT16) return f32x4.convert_i32x4_s(v128.load16x4_u(address))
  return f32x4.convert_i32x4_s(i32x4.extend_low_i16x8_u(v128.load8x8_u(address)))
}

/** Writes `count` floats, rounded up to a multiple of 8: the weighted sum of the runs that a table's entry names. */
function mixRuns(entry: i32, source: i32, strideBytes: i32, type: i32, count: i32, target: i32): void {
  const fourBytes = type == FLOAT32 ? 16 : type == UINT8 ? 4 : 8
  const weights = load<i32>(entry, 8)
  const end = weights + 4 * load<i32>(entry, 4)
  let run = source + load<i32>(entry) * strideBytes
  for (let at = target; at < target + 4 * count; at += 32, run += 2 * fourBytes) {
    let low = f32x4.splat(0)
    let high = low
    for (let tap = weights, from = run; tap < end; tap += 4, from += strideBytes) {
      const weight = v128.load32_splat(tap)
      low = mulAdd(fourAt(from, type), weight, low)
      high = mulAdd(fourAt(from + fourBytes, type), weight, high)
    }
    v128.store(at, low)
    v128.store(at, high, 16)
  }
}

function mixCells(entry: i32, row: i32): f32 {
  const weights = load<i32>(entry, 8)
  const end = weights + 4 * load<i32>(entry, 4)
  let sum: f32 = 0
  for (let tap = weights, from = row + 4 * load<i32>(entry); tap < end; tap += 4, from += 4) {
    sum += load<f32>(tap) * load<f32>(from)
  }
  return sum
}

/** Filters along a row. The outputs from `evenFrom` to `evenTo` have the same weights, each one input further on. */
function mixAlong(table: i32, row: i32, width: i32, evenFrom: i32, evenTo: i32, target: i32): void {
  let x = 0
  for (; x < evenFrom; x++) store<f32>(target + 4 * x, mixCells(table + x * TAP_BYTES, row))
  const even = (evenTo - evenFrom) & ~7
  mixRuns(table + x * TAP_BYTES, row, 4, FLOAT32, even, target + 4 * x)
  for (x += even; x < width; x++) store<f32>(target + 4 * x, mixCells(table + x * TAP_BYTES, row))
  v128.store(target - 4 * LEAD, v128.load32_splat(target))
  const last = v128.load32_splat(target + 4 * (width - 1))
  v128.store(target + 4 * width, last)
  v128.store(target + rowBytes(width) - 4 * LEAD - 16, last)
}

/** Arguments: source, type, its row's length and rows; target, its width and rows; the tables for x, y and z; the even run. */
export function resample(plane: i32, scratch: i32): void {
  const source = whole(0)
  const type = whole(1)
  const length = whole(2)
  const count = length * whole(3)
  const width = whole(5)
  const height = whole(6)
  const entry = whole(9) + plane * TAP_BYTES
  if (type == FLOAT32) mixRuns(entry, source, 4 * count, FLOAT32, count, scratch)
  else if (type == INT16) mixRuns(entry, source, 2 * count, INT16, count, scratch)
  else if (type == UINT16) mixRuns(entry, source, 2 * count, UINT16, count, scratch)
  else mixRuns(entry, source, count, UINT8, count, scratch)

  const row = scratch + 4 * count + 32
  for (let y = 0; y < height; y++) {
    mixRuns(whole(8) + y * TAP_BYTES, scratch, 4 * length, FLOAT32, length, row)
    mixAlong(whole(7), row, width, whole(10), whole(11), whole(4) + (plane * height + y) * rowBytes(width) + 4 * LEAD)
  }
}
