import type { PointLps } from '../../volume/grid'
import { addScaled, cross, dot, normalize, scale, subtract, type Vec3 } from '../../volume/vec3'
import type { Range } from '../../volume/volume'
import { normalTo } from '../../volume/curve'
import { ceilingOver, GREATEST_RADIUS_MM, type Lumen } from './lumen'
import { fitMiddle } from './circle-fit'
import { castRays, levelIn, planeAt, pointIn, type Plane } from './plane'
import type { Sampler } from './sampler'
import { solveLinear } from '../../statistics'
import { findWall, isFound } from './wall'

/** A piece of vessel, as seen from one place inside it. */
export interface Probe {
  /** Across the vessel, through its middle. */
  readonly plane: Plane
  readonly radiusMm: number
  readonly lumen: Lumen
  /** The share of the way round that has a wall. */
  readonly support: number
  /** How far the lumen goes on along its axis, both ways together, in diameters. A ball has 1. */
  readonly elongation: number
}

/** What is known of a place before any vessel is found there. */
export interface Surroundings {
  readonly background: number
  readonly noise: number
  readonly range?: Range
}

/** A probe casts so many chords to find the axis, and so many rays across it, in each of so many rounds. */
const RAYS = 24
const ROUNDS = 4
/** It starts with a radius of so many voxels, and gives up on a lumen that stands out by fewer deviations of the noise. */
const FIRST_RADIUS_VOXELS = 2
const LEAST_DEVIATIONS = 2
/** The lumen is followed along its axis for up to so many radii either way. */
const AXIS_REACH_RADII = 6
/** So many rounds of inverse iteration settle the axis. */
const AXIS_ROUNDS = 16

/** `count` unit vectors spread evenly over half of all directions, or over half of those in a 2D image. */
export function halfDirections(sampler: Sampler, count: number): Vec3[] {
  const { flatAxis } = sampler
  return Array.from({ length: count }, (_, n) => {
    if (flatAxis) {
      const first = normalTo(flatAxis, [1, 0, 0])
      const angle = (Math.PI * n) / count
      return addScaled(scale(first, Math.cos(angle)), cross(flatAxis, first), Math.sin(angle))
    }
    const z = (n + 0.5) / count
    const angle = n * Math.PI * (3 - Math.sqrt(5))
    return [Math.sqrt(1 - z * z) * Math.cos(angle), Math.sqrt(1 - z * z) * Math.sin(angle), z]
  })
}

/** Finds the vessel that `seed` lies in, keeping level with `point` along it. Null if no wall surrounds the seed. */
export function probeVessel(sampler: Sampler, seed: PointLps, point: PointLps, around: Surroundings): Probe | null {
  const directions = halfDirections(sampler, RAYS)
  let plane = planeAt(sampler, seed, directions[0], [1, 0, 0])
  let radiusMm = FIRST_RADIUS_VOXELS * sampler.finestMm
  let support = 0
  const lumenNow = (): Lumen => {
    const level = levelIn(sampler, plane, radiusMm)
    return { ...around, level, ceiling: ceilingOver(level, around.background, around.noise) }
  }
  for (let round = 0; round < ROUNDS; round++) {
    const lumen = lumenNow()
    if (!around.range && lumen.level - around.background <= LEAST_DEVIATIONS * around.noise) return null
    const { axis, widthMm } = findAxis(sampler, plane.centre, lumen, directions)
    const level =
      round < ROUNDS / 2 ? plane.centre : addScaled(plane.centre, axis, dot(subtract(point, plane.centre), axis))
    plane = planeAt(sampler, slideInside(sampler, level, axis, widthMm), axis, plane.normal)
    const circle = fitMiddle(castRays(sampler, plane, lumen, widthMm, RAYS), plane.voxelMm)
    if (!circle) return null
    plane = { ...plane, centre: slideInside(sampler, pointIn(plane, circle.x, circle.y), axis, widthMm) }
    ;({ radiusMm, support } = circle)
  }
  const lumen = lumenNow()
  const reachMm = AXIS_REACH_RADII * radiusMm
  const runs = [1, -1].map((way) =>
    findWall(sampler, sampler.ray(plane.centre, scale(plane.tangent, way)), lumen, reachMm)
  )
  const elongation = runs.reduce((sum, wall) => sum + (isFound(wall) ? wall.mm : reachMm), 0) / (2 * radiusMm)
  return { plane, radiusMm, lumen, support, elongation }
}

/** Where a vessel leaves the volume at a slant, its middle may lie outside. This is the nearest place on its axis that does not. */
function slideInside(sampler: Sampler, point: PointLps, axis: Vec3, reachMm: number): PointLps {
  for (let mm = 0; mm < reachMm; mm += sampler.finestMm / 2) {
    const inside = [mm, -mm].map((shift) => addScaled(point, axis, shift)).find((place) => sampler.holds(place))
    if (inside) return inside
  }
  return point
}

/**
 * In a cylinder, 1 / chord^2 is a quadratic form of the chord's direction that vanishes along the axis. So the axis
 * is the least eigenvector of the sum of d d' / chord^2, found here by inverse iteration from the longest chord.
 */
function findAxis(
  sampler: Sampler,
  centre: PointLps,
  lumen: Lumen,
  directions: readonly Vec3[]
): { axis: Vec3; widthMm: number } {
  const chords = directions.map((direction) => {
    const [a, b] = [1, -1].map((way) =>
      findWall(sampler, sampler.ray(centre, scale(direction, way)), lumen, GREATEST_RADIUS_MM)
    )
    // Where the volume ends first, the other half of the chord is the best guess at this one.
    const halves = [a, b].map((wall) => (wall.kind === 'cut' ? Math.max(a.mm, b.mm) : wall.mm))
    return Math.max(halves[0] + halves[1], sampler.finestMm)
  })
  const weights = chords.map((mm) => mm ** -2)
  const all = sampler.flatAxis ? [...directions, sampler.flatAxis] : directions
  if (sampler.flatAxis) weights.push(100 * Math.max(...weights))
  const form = [0, 1, 2].map((row) =>
    [0, 1, 2].map((column) => all.reduce((sum, d, n) => sum + weights[n] * d[row] * d[column], 0))
  )
  let axis = directions[chords.indexOf(Math.max(...chords))]
  for (let round = 0; round < AXIS_ROUNDS; round++) {
    const [x, y, z] = solveLinear(form.map((row, n) => [...row, axis[n]]))
    axis = normalize([x, y, z])
  }
  return { axis, widthMm: chords.toSorted((a, b) => a - b)[chords.length >> 1] }
}
