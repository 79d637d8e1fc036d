// A wall is a NaN, and `pmin(a, b)` gives `a` unless `b < a`. So a wall never changes, and nothing comes from one.
import { arc } from './arcs'
import { GREYS, WALL } from './layout'

/** From vector 3, the left neighbours of vector 0. The row's first voxel gets `edge`. */
function shiftUp(lanes: v128, edge: v128): v128 {
  return v128.shuffle<i32>(edge, lanes, 3, 4, 5, 6)
}

/** From vector 0, the right neighbours of vector 3. The row's last voxel gets `edge`. */
function shiftDown(lanes: v128, edge: v128): v128 {
  return v128.shuffle<i32>(lanes, edge, 1, 2, 3, 4)
}

export function walls(): v128 {
  return i32x4(WALL, WALL, WALL, WALL)
}

/** The lanes of `after` that differ from `before`, and walls in the others. */
export function gains(after: v128, before: v128): v128 {
  return v128.or(after, i32x4.eq(after, before))
}

function relaxed(distance: v128, from: v128, arcCost: v128): v128 {
  return f32x4.pmin(distance, f32x4.add(from, arcCost))
}

/** Relaxes the arcs within a row until none improves. */
export function settleRow(cost: i32, row: usize, steps: usize): void {
  const step = v128.load(steps, 16)
  const g0 = v128.load(row, GREYS)
  const g1 = v128.load(row, GREYS + 16)
  const g2 = v128.load(row, GREYS + 32)
  const g3 = v128.load(row, GREYS + 48)
  const arc01 = arc(cost, g0, g1, step)
  const arc12 = arc(cost, g1, g2, step)
  const arc23 = arc(cost, g2, g3, step)
  const arc30 = arc(cost, g3, shiftDown(g0, g0), step)
  let d0 = v128.load(row, 0)
  let d1 = v128.load(row, 16)
  let d2 = v128.load(row, 32)
  let d3 = v128.load(row, 48)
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
    if (!v128.any_true(v128.or(f32x4.lt(fromLeft, d0), f32x4.lt(fromRight, d3)))) break
    d0 = f32x4.pmin(d0, fromLeft)
    d3 = f32x4.pmin(d3, fromRight)
  }
  v128.store(row, d0, 0)
  v128.store(row, d1, 16)
  v128.store(row, d2, 32)
  v128.store(row, d3, 48)
}

/** Relaxes the arcs into one vector from the three beside it in another row, and gives its gains. */
// prettier-ignore
function relaxVector(
  cost: i32, target: usize, straight: v128, slanted: v128,
  dLeft: v128, gLeft: v128, dMiddle: v128, gMiddle: v128, dRight: v128, gRight: v128
): v128 {
  const grey = v128.load(target, GREYS)
  const before = v128.load(target)
  let after = relaxed(before, dMiddle, arc(cost, gMiddle, grey, straight))
  after = relaxed(after, dLeft, arc(cost, gLeft, grey, slanted))
  after = relaxed(after, dRight, arc(cost, gRight, grey, slanted))
  v128.store(target, after)
  return gains(after, before)
}

/**
 * Relaxes the 46 arcs from a row into a neighbouring row, and lowers that row's key to what it gained.
 * `steps` points to the terms of the step straight across, and of the one that also moves along the row.
 */
// prettier-ignore
export function spreadRow(cost: i32, row: usize, target: usize, key: usize, steps: usize): void {
  const straight = v128.load(steps)
  const slanted = v128.load(steps, 16)
  const d0 = v128.load(row, 0), g0 = v128.load(row, GREYS)
  const d1 = v128.load(row, 16), g1 = v128.load(row, GREYS + 16)
  const d2 = v128.load(row, 32), g2 = v128.load(row, GREYS + 32)
  const d3 = v128.load(row, 48), g3 = v128.load(row, GREYS + 48)
  const gain1 = relaxVector(cost, target + 16, straight, slanted, d0, g0, d1, g1, d2, g2)
  const gain2 = relaxVector(cost, target + 32, straight, slanted, d1, g1, d2, g2, d3, g3)
  v128.store(key, i32x4.min_u(v128.load(key), i32x4.min_u(gain1, gain2)))
  const gain0 = relaxVector(cost, target, straight, slanted, shiftUp(d3, walls()), shiftUp(g3, g3), d0, g0, d1, g1)
  const gain3 = relaxVector(cost, target + 48, straight, slanted, d2, g2, d3, g3, shiftDown(d0, walls()), shiftDown(g0, g0))
  v128.store(key, i32x4.min_u(v128.load(key), i32x4.min_u(gain0, gain3)))
}
