import { lanes, mulAdd, positive, rowBytes, times, whole } from './lanes'
import { LEAD } from './layout'

/** cos(acos(r) / 3) for r from -1 to 1, to 0.0001, as a polynomial in the root of (1 + r) / 2. */
function thirdAngle(r: v128): v128 {
  const u = f32x4.sqrt(positive(mulAdd(r, f32x4.splat(0.5), f32x4.splat(0.5))))
  let sum = mulAdd(u, f32x4.splat(-0.008756), f32x4.splat(0.038358))
  sum = mulAdd(u, sum, f32x4.splat(-0.106381))
  sum = mulAdd(u, sum, f32x4.splat(0.576746))
  return mulAdd(u, sum, f32x4.splat(0.500018))
}

function rise(at: i32, step: i32, back: i32): v128 {
  return f32x4.sub(v128.load(at + step), v128.load(at + back))
}

function bend(at: i32, step: i32, back: i32, twice: v128): v128 {
  return f32x4.sub(f32x4.add(v128.load(at + step), v128.load(at + back)), twice)
}

function squares(a: v128, b: v128, c: v128): v128 {
  return mulAdd(a, a, mulAdd(b, b, f32x4.mul(c, c)))
}

/**
 * The tubularity of a blurred field at one scale, from the eigenvalues e1 >= e2 >= e3 of its Hessian.
 * Arguments: width, height, depth; the field, best, scales or 0, valleys or 0, roughness or 0; whether `best` is filled;
 * then the floats, in the order of `rateScale` in ../tubularity.ts.
 */
export function rateScale(plane: i32): void {
  const width = whole(0)
  const height = whole(1)
  const field = whole(3)
  const best = whole(4)
  const scales = whole(5)
  const valleys = whole(6)
  const roughness = whole(7)
  const isFilled = whole(8) != 0
  const stride = rowBytes(width)
  const below = plane > 0 ? -height * stride : 0
  const above = plane + 1 < whole(2) ? height * stride : 0
  const zero = f32x4.splat(0)
  for (let y = 0; y < height; y++) {
    const front = y > 0 ? -stride : 0
    const back = y + 1 < height ? stride : 0
    const first = (plane * height + y) * stride + 4 * LEAD
    for (let cell = first; cell < first + 4 * width; cell += 16) {
      const at = field + cell
      const value = v128.load(at)
      let tubularity = zero
      let valley = zero
      if (v128.any_true(f32x4.gt(value, lanes(10)))) {
        const twice = f32x4.add(value, value)
        let xx = bend(at, 4, -4, twice)
        let yy = bend(at, back, front, twice)
        let zz = bend(at, above, below, twice)
        const xy = times(f32x4.sub(rise(at + back, 4, -4), rise(at + front, 4, -4)), 0.25)
        const xz = times(f32x4.sub(rise(at + above, 4, -4), rise(at + below, 4, -4)), 0.25)
        const yz = times(f32x4.sub(rise(at + above, back, front), rise(at + below, back, front)), 0.25)
        const slope = f32x4.sqrt(squares(rise(at, 4, -4), rise(at, back, front), rise(at, above, below)))

        // The roots of the characteristic cubic, in their trigonometric form.
        const mean = times(f32x4.add(xx, f32x4.add(yy, zz)), 1.0 / 3)
        xx = f32x4.sub(xx, mean)
        yy = f32x4.sub(yy, mean)
        zz = f32x4.sub(zz, mean)
        const spread2 = f32x4.add(times(squares(xx, yy, zz), 1.0 / 6), times(squares(xy, xz, yz), 1.0 / 3))
        const spread = times(f32x4.sqrt(spread2), 2)
        const determinant = f32x4.sub(
          mulAdd(f32x4.mul(xx, yy), zz, times(f32x4.mul(f32x4.mul(xy, xz), yz), 2)),
          mulAdd(xx, f32x4.mul(yz, yz), mulAdd(yy, f32x4.mul(xz, xz), f32x4.mul(zz, f32x4.mul(xy, xy))))
        )
        const r = f32x4.div(determinant, mulAdd(spread2, spread, f32x4.splat(1e-20)))
        const up = f32x4.mul(spread, thirdAngle(r))
        const down = f32x4.mul(spread, thirdAngle(f32x4.neg(r)))
        const e1 = f32x4.mul(f32x4.add(mean, up), lanes(0))
        const e2 = f32x4.mul(f32x4.add(mean, f32x4.sub(down, up)), lanes(0))
        const e3 = f32x4.mul(f32x4.sub(mean, down), lanes(0))

        valley = positive(e1)
        let loss = mulAdd(e2, lanes(2), f32x4.mul(e3, lanes(3)))
        loss = mulAdd(valley, lanes(4), mulAdd(f32x4.sub(valley, e1), lanes(5), mulAdd(slope, lanes(6), loss)))
        let strength = f32x4.add(positive(f32x4.neg(e3)), lanes(7))
        if (roughness != 0) strength = mulAdd(f32x4.mul(strength, lanes(8)), v128.load(roughness + cell), strength)
        tubularity = f32x4.mul(f32x4.div(positive(f32x4.neg(loss)), strength), lanes(9))
      }
      if (valleys != 0) v128.store(valleys + cell, positive(f32x4.sub(valley, lanes(11))))
      const kept = isFilled ? v128.load(best + cell) : f32x4.splat(-1)
      v128.store(best + cell, f32x4.pmax(kept, tubularity))
      if (scales == 0) continue
      v128.store(scales + cell, v128.bitselect(lanes(1), v128.load(scales + cell), f32x4.gt(tubularity, kept)))
    }
  }
}
