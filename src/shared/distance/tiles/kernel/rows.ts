import { arc } from './arcs'
import { GREYS } from './layout'

/** Each lane takes the lane below it, and the first takes `edge`: from vector 3, the left neighbours of vector 0. */
function shiftUp(lanes: v128, edge: v128): v128 {
  return v128.shuffle<i32>(edge, lanes, 3, 4, 5, 6)
}

function shiftDown(lanes: v128, edge: v128): v128 {
  return v128.shuffle<i32>(lanes, edge, 1, 2, 3, 4)
}

/** Distances as a source sees them: nothing comes from a wall. */
function source(distances: v128, unreached: v128): v128 {
  return i32x4.min_u(distances, unreached)
}

/** The lanes of `after` that differ from `before`; the others are above every distance. */
export function gains(after: v128, before: v128): v128 {
  return v128.or(after, i32x4.eq(after, before))
}

/** Relaxes the arcs within a row until none improves. */
export function settleRow(cost: i32, row: usize, step: v128, unreached: v128): void {
  const g0 = v128.load(row, GREYS)
  const g1 = v128.load(row, GREYS + 16)
  const g2 = v128.load(row, GREYS + 32)
  const g3 = v128.load(row, GREYS + 48)
  const was0 = v128.load(row, 0)
  const was1 = v128.load(row, 16)
  const was2 = v128.load(row, 32)
  const was3 = v128.load(row, 48)
  const wall0 = i32x4.shr_s(was0, 31)
  const wall1 = i32x4.shr_s(was1, 31)
  const wall2 = i32x4.shr_s(was2, 31)
  const wall3 = i32x4.shr_s(was3, 31)
  const arc01 = source(v128.or(arc(cost, g0, g1, step), v128.or(wall0, wall1)), unreached)
  const arc12 = source(v128.or(arc(cost, g1, g2, step), v128.or(wall1, wall2)), unreached)
  const arc23 = source(v128.or(arc(cost, g2, g3, step), v128.or(wall2, wall3)), unreached)
  const arc30 = source(
    v128.or(arc(cost, g3, shiftDown(g0, g0), step), v128.or(wall3, shiftDown(wall0, wall0))),
    unreached
  )
  let d0 = source(was0, unreached)
  let d1 = source(was1, unreached)
  let d2 = source(was2, unreached)
  let d3 = source(was3, unreached)
  for (;;) {
    d1 = i32x4.min_u(d1, f32x4.add(d0, arc01))
    d2 = i32x4.min_u(d2, f32x4.add(d3, arc23))
    d2 = i32x4.min_u(d2, f32x4.add(d1, arc12))
    d1 = i32x4.min_u(d1, f32x4.add(d2, arc12))
    d3 = i32x4.min_u(d3, f32x4.add(d2, arc23))
    d0 = i32x4.min_u(d0, f32x4.add(d1, arc01))
    // Each run of four voxels is now settled. Go round again if a run improves the next.
    const next0 = i32x4.min_u(d0, shiftUp(f32x4.add(d3, arc30), unreached))
    const next3 = i32x4.min_u(d3, f32x4.add(shiftDown(d0, unreached), arc30))
    if (!v128.any_true(v128.or(v128.xor(next0, d0), v128.xor(next3, d3)))) break
    d0 = next0
    d3 = next3
  }
  v128.store(row, v128.or(d0, wall0), 0)
  v128.store(row, v128.or(d1, wall1), 16)
  v128.store(row, v128.or(d2, wall2), 32)
  v128.store(row, v128.or(d3, wall3), 48)
}

/** Relaxes the arcs into one vector from the three beside it in another row, and gives its gains. */
// prettier-ignore
function relax(
  cost: i32, target: usize, straight: v128, slanted: v128,
  dLeft: v128, gLeft: v128, dMiddle: v128, gMiddle: v128, dRight: v128, gRight: v128
): v128 {
  const grey = v128.load(target, GREYS)
  const fromLeft = f32x4.add(dLeft, arc(cost, gLeft, grey, slanted))
  const fromMiddle = f32x4.add(dMiddle, arc(cost, gMiddle, grey, straight))
  const fromRight = f32x4.add(dRight, arc(cost, gRight, grey, slanted))
  const before = v128.load(target)
  const after = i32x4.min_s(i32x4.min_s(fromLeft, fromMiddle), i32x4.min_s(fromRight, before))
  v128.store(target, after)
  return gains(after, before)
}

/** Relaxes the 46 arcs from a row into a neighbouring row, and lowers that row's key to what it gained. */
// prettier-ignore
export function spreadRow(cost: i32, row: usize, target: usize, key: usize, straight: v128, slanted: v128, unreached: v128): void {
  const d0 = source(v128.load(row, 0), unreached)
  const d1 = source(v128.load(row, 16), unreached)
  const d2 = source(v128.load(row, 32), unreached)
  const d3 = source(v128.load(row, 48), unreached)
  const g0 = v128.load(row, GREYS)
  const g1 = v128.load(row, GREYS + 16)
  const g2 = v128.load(row, GREYS + 32)
  const g3 = v128.load(row, GREYS + 48)
  let least = v128.load(key)
  least = i32x4.min_u(least, relax(cost, target, straight, slanted, shiftUp(d3, unreached), shiftUp(g3, g3), d0, g0, d1, g1))
  least = i32x4.min_u(least, relax(cost, target + 16, straight, slanted, d0, g0, d1, g1, d2, g2))
  least = i32x4.min_u(least, relax(cost, target + 32, straight, slanted, d1, g1, d2, g2, d3, g3))
  least = i32x4.min_u(least, relax(cost, target + 48, straight, slanted, d2, g2, d3, g3, shiftDown(d0, unreached), shiftDown(g0, g0)))
  v128.store(key, least)
}
