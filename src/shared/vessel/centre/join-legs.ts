import type { PointLps } from '../../volume/grid'
import { lerp } from '../../volume/vec3'
import { clamp } from '../../statistics'
import type { Sampler } from '../learn/sampler'
import { centrePath, type Centreline, type Effort } from './centreline'
import { arcLengths, indexBefore, pointAlong, type Curve } from '../../volume/curve'
import type { SearchContext } from '../search/context'
import type { Leg } from '../search/rough-path'
import { keepAllowed, pinEnds, shareTrunk } from './bend'

/** A route before it is measured. */
export interface Course {
  readonly points: Curve
  /** The middle of its vessel, at the station step. Its points are the route's own unless something keeps the route off centre. */
  readonly middle: Centreline
  readonly legs: readonly Leg[]
}

/** The distance between the stations of a vessel route, unless the voxels are far smaller or larger. */
const STATION_STEP_MM = 0.5

export function stationStepMm({ finestMm }: Sampler): number {
  return clamp(STATION_STEP_MM, finestMm / 4, 2 * finestMm)
}

/** The user's points, from the start on. */
export const anchorsOf = (legs: readonly Leg[]): Leg['from'][] => [legs[0].from, ...legs.map((leg) => leg.to)]

export interface CentredLeg extends Leg {
  readonly middle: Centreline
}

export function centreLeg({ sampler }: SearchContext, leg: Leg, effort: Effort = {}): CentredLeg {
  return { ...leg, middle: centrePath(sampler, leg, effort) }
}

export function joinCurves(curves: readonly Curve[]): PointLps[] {
  return curves.flatMap((curve, n) => curve.slice(n > 0 ? 1 : 0))
}

/** Joins legs into one route. Its trunk is that of one of the `earlier` middle lines from the same start. */
export function joinLegs(context: SearchContext, legs: readonly CentredLeg[], earlier: readonly Curve[]): Course {
  const { sampler, obstacles, settings } = context
  const stepMm = stationStepMm(sampler)
  const anchors = anchorsOf(legs)
  const rough = joinCurves(legs.map((leg) => leg.path.points))

  const joints = anchors.map((anchor, n) => {
    if (!anchor.inVessel) return anchor.point
    const sides = [legs[n - 1]?.middle.points.at(-1), legs.at(n)?.middle.points[0]].filter((side) => side !== undefined)
    return lerp(sides[0], sides[sides.length - 1], 0.5)
  })
  const middles = legs.map((leg, n) => pinEnds(leg.middle.points, joints[n], joints[n + 1]))
  const line = atSteps(shareTrunk(joinCurves(middles), earlier), stepMm)
  const middle = { points: line, ...carryOver(legs, line.length) }
  if (settings.cost !== 'vessel') return { points: rough, middle, legs }

  const wanted = settings.snap
    ? line
    : joinCurves(middles.map((curve, n) => atSteps(pinEnds(curve, anchors[n].point, anchors[n + 1].point), stepMm)))
  return { points: keepAllowed(wanted, rough, obstacles.allows), middle, legs }
}

/** Points at whole steps from the start, so that routes with one trunk have the same points on it, and then the end. */
function atSteps(curve: Curve, stepMm: number): PointLps[] {
  const lengths = arcLengths(curve)
  const totalMm = lengths[lengths.length - 1]
  if (totalMm < 1e-6) return [curve[0]]
  const count = Math.max(Math.round(totalMm / stepMm), 1)
  return [...Array.from({ length: count }, (_, n) => pointAlong(curve, lengths, n * stepMm)), curve[curve.length - 1]]
}

/** What the legs know of the vessel, at `count` evenly spread places along them all. */
function carryOver(legs: readonly CentredLeg[], count: number): Omit<Centreline, 'points'> {
  const lengths = arcLengths(legs.flatMap((leg) => leg.middle.points))
  const places = Array.from({ length: count }, (_, n) =>
    indexBefore(lengths, (n / Math.max(count - 1, 1)) * lengths[lengths.length - 1])
  )
  const radiiMm = legs.flatMap((leg) => leg.middle.radiiMm)
  const expected = legs.flatMap((leg) => leg.middle.expected)
  return { radiiMm: places.map((place) => radiiMm[place]), expected: places.map((place) => expected[place]) }
}
