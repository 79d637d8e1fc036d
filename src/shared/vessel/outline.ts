import type { PointLps } from '../volume/grid'
import { addScaled, cross, normalize, scale, type Vec3 } from '../volume/vec3'
import { normalTo } from './curve'
import { contrastOf, GREATEST_RADIUS_MM, type Lumen } from './lumen'
import type { Sampler } from './sampler'
import { clamp, median, solveLinear } from './statistics'
import { findWall, isFound, type Wall } from './wall'

/** A plane across a vessel. Angles in it turn from `normal` towards tangent x normal. */
export interface Plane {
  readonly centre: PointLps
  readonly tangent: Vec3
  readonly normal: Vec3
}

/** A circle in a plane: its centre is `x` mm along the normal and `y` mm along tangent x normal. */
export interface Circle {
  readonly x: number
  readonly y: number
  readonly radiusMm: number
  /** The share of the rays whose wall lies on it. */
  readonly support: number
}

/** The plane whose normal is nearest to `wanted`. In a 2D image the normal lies in the image. */
export function planeAt(sampler: Sampler, centre: PointLps, tangent: Vec3, wanted: Vec3): Plane {
  return { centre, tangent, normal: normalTo(tangent, sampler.flatAxis ? cross(tangent, sampler.flatAxis) : wanted) }
}

export function directionIn({ tangent, normal }: Plane, angle: number): Vec3 {
  return addScaled(scale(normal, Math.cos(angle)), cross(tangent, normal), Math.sin(angle))
}

export function pointIn({ centre, tangent, normal }: Plane, x: number, y: number): PointLps {
  return addScaled(addScaled(centre, normal, x), cross(tangent, normal), y)
}

/** The width of a voxel in the plane, in the direction where that is most. */
export function voxelAcrossMm(sampler: Sampler, plane: Plane): number {
  const angles = sampler.flatAxis ? [0] : [0, 0.25, 0.5, 0.75]
  return Math.max(...angles.map((turn) => sampler.voxelMm(directionIn(plane, turn * Math.PI))))
}

/** The lumen's value about the plane's centre: the median of a disc, or the peak in a vessel too thin to have a plateau. */
export function levelIn(sampler: Sampler, plane: Plane, radiusMm: number): number {
  const voxelMm = voxelAcrossMm(sampler, plane)
  const discMm = Math.max(0.6 * (radiusMm - voxelMm), 0.4 * sampler.finestMm)
  const values = Array.from({ length: 13 }, (_, n) => {
    const mm = discMm * Math.sqrt(n / 12)
    return sampler.valueAt(pointIn(plane, mm * Math.cos(2.4 * n), mm * Math.sin(2.4 * n)))
  })
  return radiusMm > 1.5 * voxelMm ? median(values) : Math.max(...values)
}

/**
 * The wall on `count` evenly spread rays from the plane's centre, for a vessel of about the given radius.
 * A 2D image shows only the vessel's width, so there it is taken to be round.
 */
export function castRays(sampler: Sampler, plane: Plane, lumen: Lumen, radiusMm: number, count: number): Wall[] {
  const reachMm = Math.min(3 * radiusMm + 6 * voxelAcrossMm(sampler, plane), GREATEST_RADIUS_MM)
  const isNoisy = contrastOf(lumen) < 14 * lumen.noise
  const spreadVoxels = clamp((0.2 * radiusMm) / sampler.voxelMm(plane.tangent), 0.9, 2)
  const spread = isNoisy ? scale(normalize(sampler.toSteps(plane.tangent)), spreadVoxels) : undefined
  const seen = isNoisy ? { ...lumen, noise: 0.7 * lumen.noise } : lumen
  const cast = (angle: number): Wall =>
    findWall(sampler, sampler.ray(plane.centre, directionIn(plane, angle)), seen, reachMm, spread)
  const angles = Array.from({ length: count }, (_, ray) => (2 * Math.PI * ray) / count)
  if (!sampler.flatAxis) return angles.map(cast)

  const [ahead, behind] = [cast(0), cast(Math.PI)]
  const [middle, radius] = [(ahead.mm - behind.mm) / 2, (ahead.mm + behind.mm) / 2]
  return angles.map((angle) => ({
    mm: middle * Math.cos(angle) + Math.sqrt(Math.max(radius ** 2 - (middle * Math.sin(angle)) ** 2, 0)),
    kind: (isFound(ahead) && (!isFound(behind) || Math.cos(angle) < 0) ? behind : ahead).kind
  }))
}

/**
 * The circle that fits the walls, by reweighted least squares. Walls far outside it, where a ray has run into a
 * branch or a neighbour, count for little, so it tends to the inscribed circle. Null if too few rays found a wall.
 */
export function fitCircle(walls: readonly Wall[], voxelMm: number): Circle | null {
  const found = walls.flatMap((wall, ray) => {
    const angle = (2 * Math.PI * ray) / walls.length
    return isFound(wall) ? [{ x: wall.mm * Math.cos(angle), y: wall.mm * Math.sin(angle), mm: wall.mm }] : []
  })
  let [x, y, radiusMm] = [0, 0, median(found.map((point) => point.mm))]
  if (found.length < 0.35 * walls.length || !(radiusMm > 0.1 * voxelMm)) return null
  let support = 0
  for (const looseness of [0.6, 0.4, 0.25, 0.15, 0.12, 0.12]) {
    const slackMm = looseness * radiusMm + 0.15 * voxelMm
    let [xx, xy, yy, sx, sy, sum, ex, ey, e] = [0, 0, 0, 0, 0, 0, 0, 0, 0]
    support = 0
    for (const point of found) {
      const mm = Math.sqrt((point.x - x) ** 2 + (point.y - y) ** 2) || 1e-9
      const cos = (point.x - x) / mm
      const sin = (point.y - y) / mm
      const excess = mm - radiusMm
      const weight = 1 / (1 + (excess / (excess > 0 ? slackMm : 3 * slackMm)) ** 2)
      xx += weight * cos * cos
      xy += weight * cos * sin
      yy += weight * sin * sin
      sx += weight * cos
      sy += weight * sin
      sum += weight
      ex += weight * cos * excess
      ey += weight * sin * excess
      e += weight * excess
      if (Math.abs(excess) < 2.5 * slackMm) support += 1 / walls.length
    }
    const damping = 0.04 * sum
    const [dx, dy, growth] = solveLinear([
      [xx + damping, xy, sx, ex],
      [xy, yy + damping, sy, ey],
      [sx, sy, sum, e]
    ])
    x += dx
    y += dy
    radiusMm += growth
  }
  return radiusMm > 0 && Math.hypot(x, y) < 1.3 * radiusMm ? { x, y, radiusMm, support } : null
}
