import type { PointLps } from './grid'
import { addScaled, cross, distance, dot, lerp, normalize, subtract, type Vec3 } from './vec3'

/** A line through points, in mm. */
export type Curve = readonly PointLps[]

/** The distance along the curve to each of its points. */
export function arcLengths(curve: Curve): number[] {
  let alongMm = 0
  return curve.map((point, n) => (alongMm += n > 0 ? distance(curve[n - 1], point) : 0))
}

/** The last of the rising `places` that is not beyond `place`, or 0. */
export function indexBefore(places: readonly number[], place: number): number {
  let low = 0
  let high = places.length - 1
  while (low < high) {
    const middle = (low + high + 1) >> 1
    if (places[middle] <= place) low = middle
    else high = middle - 1
  }
  return low
}

/** The point `alongMm` along a curve with the given arc lengths, held to its ends. */
export function pointAlong(curve: Curve, lengths: readonly number[], alongMm: number): PointLps {
  const n = indexBefore(lengths, alongMm)
  if (n === curve.length - 1 || alongMm <= lengths[n]) return curve[n]
  return lerp(curve[n], curve[n + 1], (alongMm - lengths[n]) / (lengths[n + 1] - lengths[n]))
}

/** Evenly spaced points, about `stepMm` apart, with the same two ends. A curve of no length gives one point. */
export function resample(curve: Curve, stepMm: number): PointLps[] {
  const lengths = arcLengths(curve)
  const totalMm = lengths[lengths.length - 1]
  if (totalMm < 1e-6) return [curve[0]]
  const steps = Math.max(1, Math.round(totalMm / stepMm))
  return Array.from({ length: steps + 1 }, (_, n) =>
    pointAlong(curve, lengths, n < steps ? (totalMm * n) / steps : Infinity)
  )
}

/** The unit direction at point `n`, from the chord between the points `reach` places before and after it. */
export function tangentAt(curve: Curve, n: number, reach = 1): Vec3 {
  const chord = subtract(curve[Math.min(n + reach, curve.length - 1)], curve[Math.max(n - reach, 0)])
  return dot(chord, chord) > 0 ? normalize(chord) : [0, 0, 1]
}

/** The unit vector across `tangent` that is nearest to `wanted`. Passed from point to point, it does not twist. */
export function normalTo(tangent: Vec3, wanted: Vec3): Vec3 {
  const across = addScaled(wanted, tangent, -dot(wanted, tangent))
  if (dot(across, across) > 1e-4) return normalize(across)
  return normalize(cross(tangent, Math.abs(tangent[0]) < 0.7 ? [1, 0, 0] : [0, 1, 0]))
}

/** The place on the curve nearest to `point`: the segment it is on, how far through that, and how far away. */
export function nearestOnCurve(curve: Curve, point: PointLps): { segment: number; share: number; distanceMm: number } {
  const nearest = { segment: 0, share: 0, distanceMm: distance(curve[0], point) }
  // In plain numbers, since this runs for each point of one line against all of another.
  for (let segment = 0; segment + 1 < curve.length; segment++) {
    const from = curve[segment]
    const to = curve[segment + 1]
    const x = to[0] - from[0]
    const y = to[1] - from[1]
    const z = to[2] - from[2]
    const along = (point[0] - from[0]) * x + (point[1] - from[1]) * y + (point[2] - from[2]) * z
    const share = Math.min(Math.max(along / (x * x + y * y + z * z || 1), 0), 1)
    const distanceMm = Math.sqrt(
      (from[0] + x * share - point[0]) ** 2 +
        (from[1] + y * share - point[1]) ** 2 +
        (from[2] + z * share - point[2]) ** 2
    )
    if (distanceMm >= nearest.distanceMm) continue
    nearest.segment = segment
    nearest.share = share
    nearest.distanceMm = distanceMm
  }
  return nearest
}
