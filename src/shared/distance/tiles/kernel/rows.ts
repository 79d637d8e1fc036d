// A wall is a NaN, and `pmin(a, b)` gives `a` unless `b < a`. So a wall never changes, and nothing comes from one.
import { arc, stepTerm, WDOCS } from './arcs'
import { COST, STEPS } from './layout'
import { BACKWARDS, fillPair, ONWARDS, PAIR_BYTES, PAIRS_PER_ROW } from './roots'
import { bit, DEFERRED, GREYS, KNOWN_PAIRS, leastOf, LIMIT, PAIR_COSTS, planeBytes, ROW_BYTES } from './scratch'
import { FIRST_ROW, shiftDown, shiftUp, SOURCES, walls } from './scratch'

// The eight rows around a row are its sources, and a set of them is a byte: three bits for the plane before, three
// for the plane after, then the row before and the row after. The last entry of their table is the row itself.
export const FROM_PLANE_BEFORE = 0
export const FROM_PLANE_AFTER = 3
export const FROM_ROW_BEFORE = 6
export const FROM_ROW_AFTER = 7
const ITSELF = 8

// An entry: the terms of the step straight across and of the one that also moves along the row, and the row's offset.
const STRAIGHT = SOURCES
const SLANTED = SOURCES + 16
const OFFSET = SOURCES + 32
// For WDOCS: the number of the pair of rows, from the row's first, and where its arcs onwards and backwards lie.
const PAIR = SOURCES + 36
const PAIR_ONWARDS = SOURCES + 40
const PAIR_BACKWARDS = SOURCES + 44
const ENTRY_BYTES = 64

/** The length of a step of 0 or 1 along each of the scratch tile's axes, of which `facing` is swapped with z. */
function stepLength(facing: i32, dx: i32, dy: i32, dz: i32): f32 {
  const index = (dx << (facing == 0 ? 2 : 0)) | (dy << (facing == 1 ? 2 : 1)) | (dz << facing)
  return load<f32>(STEPS + 4 * index)
}

export function listSources(scratch: usize, facing: i32): void {
  for (let source = 0; source <= ITSELF; source++) {
    const inPlane = source >= FROM_ROW_BEFORE
    const dy = source == ITSELF ? 0 : inPlane ? 2 * (source - FROM_ROW_BEFORE) - 1 : (source % 3) - 1
    const dz = inPlane ? 0 : source < FROM_PLANE_AFTER ? -1 : 1
    const entry = scratch + source * ENTRY_BYTES
    v128.store(entry, stepTerm(load<i32>(COST), stepLength(facing, 0, abs(dy), abs(dz))), STRAIGHT)
    v128.store(entry, stepTerm(load<i32>(COST), stepLength(facing, 1, abs(dy), abs(dz))), SLANTED)
    const offset = dy * ROW_BYTES + dz * planeBytes()
    const isBefore = dz < 0 || (dz == 0 && dy < 0)
    const pair = inPlane ? 3 : isBefore ? dy + 1 : 1 - dy
    store<i32>(entry, offset, OFFSET)
    store<i32>(entry, isBefore ? pair : (offset / ROW_BYTES) * PAIRS_PER_ROW + pair, PAIR)
    store<i32>(entry, isBefore ? ONWARDS : BACKWARDS, PAIR_ONWARDS)
    store<i32>(entry, isBefore ? BACKWARDS : ONWARDS, PAIR_BACKWARDS)
  }
}

function relaxed(distance: v128, from: v128, arcCost: v128): v128 {
  return f32x4.pmin(distance, f32x4.add(from, arcCost))
}

/**
 * Relaxes the 46 arcs into row `y` of plane `z` from each of `sources`, or if `isSingle`, from the source of that
 * number. If the row has improved or `isMarked`, and has a distance within the limit, this relaxes the arcs within it
 * until none improves, and returns true: the caller must now spread it.
 */
// prettier-ignore
export function relaxRow(
  cost: i32, row: usize, sources: i32, isSingle: bool, isMarked: i32, scratch: usize, z: i32, y: i32
): bool {
  const g0 = v128.load(row, GREYS), g1 = v128.load(row, GREYS + 16)
  const g2 = v128.load(row, GREYS + 32), g3 = v128.load(row, GREYS + 48)
  let d0 = v128.load(row, 0), d1 = v128.load(row, 16), d2 = v128.load(row, 32), d3 = v128.load(row, 48)
  const firstPair = ((row - scratch - FIRST_ROW) / ROW_BYTES) * PAIRS_PER_ROW
  for (; isSingle || sources != 0; sources &= sources - 1) {
    const entry = scratch + (isSingle ? sources : ctz(sources)) * ENTRY_BYTES
    const source = row + load<i32>(entry, OFFSET)
    const straight = v128.load(entry, STRAIGHT), slanted = v128.load(entry, SLANTED)
    if (cost == WDOCS) {
      const pair = firstPair + load<i32>(entry, PAIR)
      const across = scratch + PAIR_COSTS + pair * PAIR_BYTES
      const onwards = across + load<i32>(entry, PAIR_ONWARDS), backwards = across + load<i32>(entry, PAIR_BACKWARDS)
      if (load<u8>(scratch + pair, KNOWN_PAIRS) == 0) {
        store<u8>(scratch + pair, 1, KNOWN_PAIRS)
        fillPair(across, onwards, backwards, source, g0, g1, g2, g3, straight, slanted)
      }
      const f0 = v128.load(source, 0), f1 = v128.load(source, 16), f2 = v128.load(source, 32), f3 = v128.load(source, 48)
      d0 = relaxed(relaxed(d0, f0, v128.load(across, 0)), f1, v128.load(backwards, 0))
      d1 = relaxed(relaxed(relaxed(d1, f0, v128.load(onwards, 0)), f1, v128.load(across, 16)), f2, v128.load(backwards, 16))
      d2 = relaxed(relaxed(relaxed(d2, f1, v128.load(onwards, 16)), f2, v128.load(across, 32)), f3, v128.load(backwards, 32))
      d3 = relaxed(relaxed(relaxed(d3, f2, v128.load(onwards, 32)), f3, v128.load(across, 48)), shiftDown(f0, walls()), v128.load(backwards, 48))
      d0 = f32x4.pmin(d0, shiftUp(f32x4.add(f3, v128.load(onwards, 48)), walls()))
      if (isSingle) break
      continue
    }
    let from = v128.load(source, 0), grey = v128.load(source, GREYS)
    d0 = relaxed(d0, from, arc(cost, grey, g0, straight))
    d1 = relaxed(d1, from, arc(cost, grey, g1, slanted))
    d3 = relaxed(d3, shiftDown(from, walls()), arc(cost, shiftDown(grey, grey), g3, slanted))
    from = v128.load(source, 16); grey = v128.load(source, GREYS + 16)
    d0 = relaxed(d0, from, arc(cost, grey, g0, slanted))
    d1 = relaxed(d1, from, arc(cost, grey, g1, straight))
    d2 = relaxed(d2, from, arc(cost, grey, g2, slanted))
    from = v128.load(source, 32); grey = v128.load(source, GREYS + 32)
    d1 = relaxed(d1, from, arc(cost, grey, g1, slanted))
    d2 = relaxed(d2, from, arc(cost, grey, g2, straight))
    d3 = relaxed(d3, from, arc(cost, grey, g3, slanted))
    from = v128.load(source, 48); grey = v128.load(source, GREYS + 48)
    d2 = relaxed(d2, from, arc(cost, grey, g2, slanted))
    d3 = relaxed(d3, from, arc(cost, grey, g3, straight))
    d0 = relaxed(d0, shiftUp(from, walls()), arc(cost, shiftUp(grey, grey), g0, slanted))
    if (isSingle) break
  }

  const improved = v128.or(
    v128.or(f32x4.lt(d0, v128.load(row, 0)), f32x4.lt(d1, v128.load(row, 16))),
    v128.or(f32x4.lt(d2, v128.load(row, 32)), f32x4.lt(d3, v128.load(row, 48)))
  )
  if ((i32x4.bitmask(improved) | isMarked) == 0) return false
  const spreads = i32x4.bitmask(f32x4.le(leastOf(d0, d1, d2, d3), v128.load32_splat(scratch, LIMIT))) != 0
  if (spreads) {
    const step = v128.load(scratch + ITSELF * ENTRY_BYTES, SLANTED)
    const arc01 = arc(cost, g0, g1, step), arc12 = arc(cost, g1, g2, step)
    const arc23 = arc(cost, g2, g3, step), arc30 = arc(cost, g3, shiftDown(g0, g0), step)
    for (;;) {
      d1 = relaxed(d1, d0, arc01)
      d2 = relaxed(d2, d3, arc23)
      const inner1 = d1
      d1 = relaxed(d1, d2, arc12)
      d2 = relaxed(d2, inner1, arc12)
      d0 = relaxed(d0, d1, arc01)
      d3 = relaxed(d3, d2, arc23)
      // Each run of four voxels is now settled. Go round again if one run improves the next.
      const fromLeft = shiftUp(f32x4.add(d3, arc30), walls())
      const fromRight = f32x4.add(shiftDown(d0, walls()), arc30)
      if (i32x4.bitmask(v128.or(f32x4.lt(fromLeft, d0), f32x4.lt(fromRight, d3))) == 0) break
      d0 = f32x4.pmin(d0, fromLeft)
      d3 = f32x4.pmin(d3, fromRight)
    }
  } else store<u64>(scratch + 8 * z, load<u64>(scratch + 8 * z, DEFERRED) | bit(y), DEFERRED)
  v128.store(row, d0, 0); v128.store(row, d1, 16); v128.store(row, d2, 32); v128.store(row, d3, 48)
  return spreads
}
