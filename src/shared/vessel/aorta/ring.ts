import { clamp, median } from '../../statistics'
import type { PointLps } from '../../volume/grid'
import { scale, type Vec3 } from '../../volume/vec3'
import { fitMiddle } from '../learn/circle-fit'
import { GREATEST_RADIUS_MM } from '../learn/lumen'
import { planeAt, pointIn, rayIn } from '../learn/plane'
import { isFound } from '../learn/wall'
import type { Blood } from './blood'

/** A vessel's cross-section, as a circle. */
export interface Ring {
  readonly centre: PointLps
  readonly axis: Vec3
  readonly radiusMm: number
  /** The lumen's value. */
  readonly level: number
  /** The share of the way round where the wall lies on the circle. */
  readonly roundness: number
  /** The share of the way round that has a wall anywhere near. */
  readonly enclosure: number
  /** The share of the way round where the wall is brighter than the lumen, as that of bone and of a stent is. */
  readonly brightness: number
}

const RAYS = 16
/** A wall lies on the circle within this share of the radius, plus this share of a voxel. */
const ON_CIRCLE = { radii: 0.12, voxels: 0.3 }
/** A wall within this many radii still encloses the lumen, though that is not round. */
const ENCLOSING_RADII = 1.8
/** A lumen may be one of two if it is less round than this and of such a width. The whole is then wider, and round. */
const DISSECTED = { roundness: 0.85, radiiMm: [3.5, 16], widening: 1.15, wholeRoundness: 0.75 }

/** The ring across `axis` about a point in a lumen of about the given radius. Null where too little of a wall is seen. */
export function fitRing(blood: Blood, point: PointLps, axis: Vec3, guessMm: number): Ring | null {
  const level = median(blood.valuesAround(point, 0.3 * guessMm))
  return level > blood.tissue ? ringOf(blood, point, axis, guessMm, level, 'wallOn') : null
}

/** The same, but the lumen on one side of a flap is as round as the wall about both lumens is. */
export function fitAortic(blood: Blood, point: PointLps, axis: Vec3, guessMm: number): Ring | null {
  const ring = fitRing(blood, point, axis, guessMm)
  if (
    !ring ||
    ring.roundness > DISSECTED.roundness ||
    ring.radiusMm < DISSECTED.radiiMm[0] ||
    ring.radiusMm > DISSECTED.radiiMm[1]
  )
    return ring
  const whole = ringOf(blood, ring.centre, axis, 2 * ring.radiusMm, ring.level, 'outerWallOn')
  if (
    !whole ||
    whole.radiusMm < DISSECTED.widening * ring.radiusMm ||
    whole.roundness < Math.max(ring.roundness, DISSECTED.wholeRoundness)
  )
    return ring
  return { ...ring, roundness: whole.roundness, enclosure: whole.enclosure }
}

function ringOf(
  blood: Blood,
  point: PointLps,
  axis: Vec3,
  guessMm: number,
  level: number,
  wall: 'wallOn' | 'outerWallOn'
): Ring | null {
  const { sampler } = blood
  const plane = planeAt(sampler, point, axis, [1, 0, 0])
  const origin = sampler.toIndex(point)
  // A wall goes on along the axis, and noise does not.
  const spread = scale(sampler.toSteps(axis), clamp(0.2 * guessMm, 0.7, 2))
  const stepMm = clamp(guessMm / 6, 0.7, 1.5)
  const reachMm = Math.min(2.2 * guessMm + 4, GREATEST_RADIUS_MM)
  const angles = Array.from({ length: RAYS }, (_, n) => (2 * Math.PI * n) / RAYS)
  const rays = angles.map((angle) => rayIn(sampler, plane, origin, angle))
  const walls = rays.map((ray) => blood[wall](ray, level, stepMm, reachMm, spread))
  const circle = fitMiddle(walls, plane.voxelMm)
  if (!circle) return null

  const { x, y, radiusMm } = circle
  let [seen, round, near, bright] = [0, 0, 0, 0]
  walls.forEach((wall, n) => {
    if (wall.kind !== 'cut') seen++
    if (!isFound(wall)) return
    const mm = Math.hypot(wall.mm * Math.cos(angles[n]) - x, wall.mm * Math.sin(angles[n]) - y)
    const slackMm = ON_CIRCLE.radii * radiusMm + ON_CIRCLE.voxels * rays[n].voxelMm
    round += 1 / (1 + ((mm - radiusMm) / slackMm) ** 4)
    if (mm < ENCLOSING_RADII * radiusMm + slackMm) near++
    if (wall.kind === 'bright') bright++
  })
  const centre = pointIn(plane, x, y)
  return { centre, axis, radiusMm, level, roundness: round / seen, enclosure: near / seen, brightness: bright / seen }
}
