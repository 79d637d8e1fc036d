import { FLOATS, LEAD, WHOLES } from './layout'

export function whole(argument: i32): i32 {
  return load<i32>(4 * argument, WHOLES)
}

/** A float argument, in all four lanes. */
export function lanes(argument: i32): v128 {
  return v128.load32_splat(4 * argument, FLOATS)
}

export function rowBytes(width: i32): i32 {
  return 4 * (((width + 3) & ~3) + 2 * LEAD)
}

export function times(a: v128, factor: f32): v128 {
  return f32x4.mul(a, f32x4.splat(factor))
}

/** a b + c */
export function mulAdd(a: v128, b: v128, c: v128): v128 {
  return f32x4.add(f32x4.mul(a, b), c)
}

export function positive(a: v128): v128 {
  return f32x4.pmax(a, f32x4.splat(0))
}
