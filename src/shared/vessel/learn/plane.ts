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

/** The lumen's value is read within this share of the radius less a voxel, but at least this share of a voxel. */
const CORE = { share: 0.6, leastVoxels: 0.4 }
/** A vessel has a plateau from a radius of so many voxels. */
const PLATEAU_VOXELS = 1.5
/** Rays reach so many radii and voxels. */
const REACH = { radii: 3, voxels: 6 }
/**
 * In a lumen that stands out by fewer deviations, each ray is the mean of three. They lie a share of the radius apart along
 * the vessel, within these many voxels, and have this share of the noise.
 */
const NOISY = { deviations: 14, radii: 0.2, leastVoxels: 0.9, mostVoxels: 2, noiseShare: 0.7 }
const GOLDEN_ANGLE = 2.4

/** Points spread evenly over the unit disc. */
const DISC = Array.from({ length: 13 }, (_, n) =>
  [Math.cos, Math.sin].map((part) => Math.sqrt(n / 12) * part(GOLDEN_ANGLE * n))
)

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
  const discMm = Math.max(CORE.share * (radiusMm - voxelMm), CORE.leastVoxels * sampler.finestMm)
  const origin = sampler.toIndex(plane.centre)
  const values = DISC.map(([x, y]) =>
    sampler.valueAtIndex(addScaled(addScaled(origin, steps[0], x * discMm), steps[1], y * discMm))
  )
  return radiusMm > PLATEAU_VOXELS * voxelMm ? median(values) : Math.max(...values)
}

/**
 * The wall on `count` evenly spread rays from the plane's centre, for a vessel of about the given radius.
 * A 2D image shows only the vessel's width, so there it is taken to be round.
 */
export function castRays(sampler: Sampler, plane: Plane, lumen: Lumen, radiusMm: number, count: number): Wall[] {
  const reachMm = Math.min(REACH.radii * radiusMm + REACH.voxels * plane.voxelMm, GREATEST_RADIUS_MM)
  const isNoisy = contrastOf(lumen) < NOISY.deviations * lumen.noise
  const ahead = sampler.toSteps(plane.tangent)
  const spreadVoxels = clamp((NOISY.radii * radiusMm) / sampler.voxelMm(ahead), NOISY.leastVoxels, NOISY.mostVoxels)
  const spread = isNoisy ? scale(normalize(ahead), spreadVoxels) : undefined
  const seen = isNoisy ? { ...lumen, noise: NOISY.noiseShare * lumen.noise } : lumen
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
