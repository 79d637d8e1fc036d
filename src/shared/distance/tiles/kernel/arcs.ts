// The three costs, four arcs at a time, rounded as in ../../costs.ts. `cost` is a constant once inlined.

export const GRAYMAT = 0
export const DOCS = 1
export const WDOCS = 2

/** The part of an arc's cost that depends only on the step's length. */
export function stepTerm(cost: i32, length: f32): v128 {
  return f32x4.splat(cost == GRAYMAT ? length * 0.5 : cost == DOCS ? length : length * length)
}

export function arc(cost: i32, a: v128, b: v128, step: v128): v128 {
  if (cost == GRAYMAT) return f32x4.mul(f32x4.add(a, b), step)
  const rise = f32x4.sub(a, b)
  if (cost == DOCS) return f32x4.add(f32x4.abs(rise), step)
  return f32x4.sqrt(f32x4.add(f32x4.mul(rise, rise), step))
}
