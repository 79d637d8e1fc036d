import type { PointLps } from '../../volume/grid'
import { lerp } from '../../volume/vec3'
import type { Anchor } from '../learn/anchor'
import { stationStepMm, type RouteParts } from '../check/checked-route'
import { centrePath, type Centreline } from './centreline'
import { arcLengths, indexBefore, pointAlong, type Curve } from '../../volume/curve'
import type { RoughPath, SearchContext } from '../search/context'
import { keepAllowed, pinEnds, shareTrunk } from './bend'

/** The way from one of the user's points to the next. */
export interface Leg {
  readonly from: Anchor
  readonly to: Anchor
  readonly path: RoughPath
}

export interface CentredLeg extends Leg {
  readonly middle: Centreline
}

export function centreLeg({ sampler }: SearchContext, leg: Leg, rounds: number, progress: () => void): CentredLeg {
  return { ...leg, middle: centrePath(sampler, leg.path.points, leg.from, leg.to, rounds, progress) }
}

export function joinCurves(curves: readonly Curve[]): PointLps[] {
  return curves.flatMap((curve, n) => curve.slice(n > 0 ? 1 : 0))
}

/** Joins legs into one route. Its trunk is that of one of the `earlier` middle lines from the same start. */
export function joinLegs(context: SearchContext, legs: readonly CentredLeg[], earlier: readonly Curve[]): RouteParts {
  const { sampler, obstacles, settings } = context
  const stepMm = stationStepMm(sampler)
  const anchors = [legs[0].from, ...legs.map((leg) => leg.to)]
  const cost = legs.reduce((sum, leg) => sum + leg.path.cost, 0)
  const rough = joinCurves(legs.map((leg) => leg.path.points))

  const joints = anchors.map((anchor, n) => {
    if (!anchor.inVessel) return anchor.point
    const sides = [legs[n - 1]?.middle.points.at(-1), legs.at(n)?.middle.points[0]].filter((side) => side !== undefined)
    return lerp(sides[0], sides[sides.length - 1], 0.5)
  })
  const middles = legs.map((leg, n) => pinEnds(leg.middle.points, joints[n], joints[n + 1]))
  const line = atSteps(shareTrunk(joinCurves(middles), earlier), stepMm)
  const middle = { points: line, ...carryOver(legs, line.length) }
  if (settings.cost !== 'vessel') return { points: rough, middle, anchors, cost }

  const wanted = settings.snap
    ? line
    : joinCurves(middles.map((curve, n) => atSteps(pinEnds(curve, anchors[n].point, anchors[n + 1].point), stepMm)))
  return { points: keepAllowed(wanted, rough, obstacles.allows), middle, anchors, cost }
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
