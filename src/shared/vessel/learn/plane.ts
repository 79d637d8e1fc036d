import type { PointLps } from '../../volume/grid'
import { addScaled, cross, normalize, scale, type Vec3 } from '../../volume/vec3'
import { normalTo } from '../../volume/curve'
import { contrastOf, GREATEST_RADIUS_MM, type Lumen } from './lumen'
import type { Ray, Sampler } from './sampler'
import { clamp, median } from '../../statistics'
import { findWall, isFound, type Wall } from './wall'

/** A plane across a vessel. Angles in it turn from `normal` towards tangent x normal. */
export interface Plane {
  readonly centre: PointLps
  readonly tangent: Vec3
  readonly normal: Vec3
  /** How the indices change for each mm along the normal, and along tangent x normal. */
  readonly steps: readonly [Vec3, Vec3]
  /** The width of a voxel in the plane, in the direction where that is most. */
  readonly voxelMm: number
}

/** Points spread evenly over the unit disc. */
const DISC = Array.from({ length: 13 }, (_, n) => [Math.cos, Math.sin].map((part) => Math.sqrt(n / 12) * part(2.4 * n)))

/** The plane whose normal is nearest to `wanted`. In a 2D image the normal lies in the image. */
export function planeAt(sampler: Sampler, centre: PointLps, tangent: Vec3, wanted: Vec3): Plane {
  const normal = normalTo(tangent, sampler.flatAxis ? cross(tangent, sampler.flatAxis) : wanted)
  const [u, v] = [sampler.toSteps(normal), sampler.toSteps(cross(tangent, normal))]
  const squared = (cos: number, sin: number): number => sampler.voxelMm(addScaled(scale(u, cos), v, sin)) ** 2
  const [uu, vv] = [squared(1, 0), squared(0, 1)]
  const uv = (squared(1, 1) - uu - vv) / 2
  const most = sampler.flatAxis ? uu : (uu + vv) / 2 + Math.sqrt(((uu - vv) / 2) ** 2 + uv * uv)
  return { centre, tangent, normal, steps: [u, v], voxelMm: Math.sqrt(most) }
}

/** The ray at an angle in a plane, from the index of its centre. */
export function rayIn(sampler: Sampler, { steps }: Plane, origin: Vec3, angle: number): Ray {
  return sampler.rayFrom(origin, addScaled(scale(steps[0], Math.cos(angle)), steps[1], Math.sin(angle)))
}

export function pointIn({ centre, tangent, normal }: Plane, x: number, y: number): PointLps {
  return addScaled(addScaled(centre, normal, x), cross(tangent, normal), y)
}

/** The lumen's value about the plane's centre: the median of a disc, or the peak in a vessel too thin to have a plateau. */
export function levelIn(sampler: Sampler, plane: Plane, radiusMm: number): number {
  const { voxelMm, steps } = plane
  const discMm = Math.max(0.6 * (radiusMm - voxelMm), 0.4 * sampler.finestMm)
  const origin = sampler.toIndex(plane.centre)
  const values = DISC.map(([x, y]) =>
    sampler.valueAtIndex(addScaled(addScaled(origin, steps[0], x * discMm), steps[1], y * discMm))
  )
  return radiusMm > 1.5 * voxelMm ? median(values) : Math.max(...values)
}

/**
 * The wall on `count` evenly spread rays from the plane's centre, for a vessel of about the given radius.
 * A 2D image shows only the vessel's width, so there it is taken to be round.
 */
export function castRays(sampler: Sampler, plane: Plane, lumen: Lumen, radiusMm: number, count: number): Wall[] {
  const reachMm = Math.min(3 * radiusMm + 6 * plane.voxelMm, GREATEST_RADIUS_MM)
  const isNoisy = contrastOf(lumen) < 14 * lumen.noise
  const ahead = sampler.toSteps(plane.tangent)
  const spreadVoxels = clamp((0.2 * radiusMm) / sampler.voxelMm(ahead), 0.9, 2)
  const spread = isNoisy ? scale(normalize(ahead), spreadVoxels) : undefined
  const seen = isNoisy ? { ...lumen, noise: 0.7 * lumen.noise } : lumen
  const origin = sampler.toIndex(plane.centre)
  const cast = (angle: number): Wall => findWall(sampler, rayIn(sampler, plane, origin, angle), seen, reachMm, spread)
  const angles = Array.from({ length: count }, (_, ray) => (2 * Math.PI * ray) / count)
  if (!sampler.flatAxis) return angles.map(cast)

  const [right, left] = [cast(0), cast(Math.PI)]
  const [middle, radius] = [(right.mm - left.mm) / 2, (right.mm + left.mm) / 2]
  return angles.map((angle) => ({
    mm: middle * Math.cos(angle) + Math.sqrt(Math.max(radius ** 2 - (middle * Math.sin(angle)) ** 2, 0)),
    kind: (isFound(right) && (!isFound(left) || Math.cos(angle) < 0) ? left : right).kind
  }))
}
