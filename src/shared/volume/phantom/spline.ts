import { addScaled, type Vec3 } from '../vec3'
import { tubeAlong, type Tube } from './canvas'

/** A control point of a tube: x, y, z and the radius there, in mm. */
export type Knot = readonly [x: number, y: number, z: number, radiusMm: number]

/**
 * A smooth tube along the uniform cubic B-spline of the knots, mirrored at the ends so that it starts at the first
 * knot and ends at the last. Two tubes with the same first n knots coincide up to knot n - 2.
 */
export function tubeThrough(knots: readonly Knot[], pointsPerKnot = 16): Tube {
  const last = knots.length - 1
  const knotAt = (n: number): readonly number[] => {
    if (n >= 0 && n <= last) return knots[n]
    const [end, inner] = n < 0 ? [knots[0], knots[1]] : [knots[last], knots[last - 1]]
    return end.map((value, part) => 2 * value - inner[part])
  }
  const blend = (t: number, parts: (knot: readonly number[]) => Vec3): Vec3 => {
    const n = Math.min(Math.floor(t * last), last - 1)
    const u = t * last - n
    const weights = [(1 - u) ** 3, 3 * u ** 3 - 6 * u ** 2 + 4, 3 * (u + u ** 2 - u ** 3) + 1, u ** 3]
    return weights.reduce<Vec3>((sum, weight, m) => addScaled(sum, parts(knotAt(n - 1 + m)), weight / 6), [0, 0, 0])
  }
  return tubeAlong(
    last * pointsPerKnot + 1,
    (t) => blend(t, ([x, y, z]) => [x, y, z]),
    (t) => blend(t, (knot) => [knot[3], 0, 0])[0]
  )
}
