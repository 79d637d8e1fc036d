import type { LumenSection, Station } from '../../protocol/route'
import { clamp } from '../../statistics'
import { arcLengths, pointAlong, tangentAt, type Curve } from '../../volume/curve'
import { smoothCurve } from '../../volume/smooth-curve'
import { cross, distance, dot, norm, subtract } from '../../volume/vec3'
import { planesAlong } from '../centre/centreline'
import { stationStepMm, type Course } from '../centre/join-legs'
import { pointIn, type Plane } from '../learn/plane'
import type { Sampler } from '../learn/sampler'
import { cornersOf, outlineFrom } from './section'
import type { Finding } from './survey'

/** Curvature is taken from the turn between two chords of this length. */
const CURVATURE_CHORD_MM = 3
/** A path of voxels turns at every step, which says nothing of the vessel. Smoothed over so many steps, it no longer does. */
const STAIRCASE_STEPS = 2.5
/** A route's next point is matched with the middle line up to this far ahead. */
const MATCH_REACH_MM = 10
/** A point with less than this share of the lumen's contrast is beyond its edge. */
const EDGE_SHARE = 0.35

/** What is known at each point of a route. Each array has an entry for each point. */
export interface Stations {
  readonly stations: Station[]
  /** The index of the nearest point of the middle line. */
  readonly matches: number[]
  /** Whether the route is beside its lumen, as an obstacle or one of the paper's costs may put it. */
  readonly isBeside: boolean[]
}

export const withoutStairs = (points: Curve): Curve => smoothCurve(points, () => STAIRCASE_STEPS)

/** Carries the findings along the middle line over to the route's own points. */
export function stationsOf(sampler: Sampler, { points, middle }: Course, surveyed: readonly Finding[]): Stations {
  const isCentred = points === middle.points
  const matches = isCentred ? points.map((_, n) => n) : matchPoints(points, middle.points, stationStepMm(sampler))
  const findings = matches.map((n) => surveyed[n])
  const planes = isCentred
    ? findings.map(({ plane }) => plane)
    : planesAlong(sampler, points, (n) => findings[n].plane.tangent)
  const lengths = arcLengths(points)
  const bends = curvatures(isCentred ? points : withoutStairs(points), lengths)
  const stations = findings.map(({ section, plane }, n): Station => {
    const { tangent, normal } = planes[n]
    const seen = typeof section === 'string' ? null : isCentred ? section : seenFrom(planes[n], plane, section)
    return { alongMm: lengths[n], tangent, normal, curvaturePerMm: bends[n], section: seen }
  })
  const isBeside = findings.map((finding, n) => !stations[n].section && isOffLumen(sampler, planes[n], finding))
  return { stations, matches, isBeside }
}

/** For each point of a route, the nearest point of its vessel's middle line, looking only a little way from the last. */
function matchPoints(points: Curve, middle: Curve, stepMm: number): number[] {
  let last = 0
  return points.map((point, n) => {
    const reach = Math.ceil((MATCH_REACH_MM + distance(point, points[Math.max(n - 1, 0)])) / stepMm)
    const end = Math.min(last + reach, middle.length - 1)
    for (let other = last + 1; other <= end; other++)
      if (distance(middle[other], point) < distance(middle[last], point)) last = other
    return last
  })
}

/** The same section with its outline about another point of its plane. Null if that point is outside it. */
function seenFrom(view: Plane, plane: Plane, section: LumenSection): LumenSection | null {
  const binormal = cross(view.tangent, view.normal)
  const corners = cornersOf(section.outlineMm).map(([x, y]) => {
    const offset = subtract(pointIn(plane, x, y), view.centre)
    return [dot(offset, view.normal), dot(offset, binormal)] as const
  })
  const outlineMm = outlineFrom(corners, 0, 0)
  return outlineMm && { ...section, outlineMm }
}

/** Whether a point without a section is beside the lumen, not merely on its edge or in a branch. */
function isOffLumen(sampler: Sampler, view: Plane, { plane, section, lumen }: Finding): boolean {
  if (!lumen || distance(view.centre, plane.centre) < plane.voxelMm) return false
  const value = sampler.valueAt(view.centre)
  const [low, high] = lumen.range ?? [lumen.background + EDGE_SHARE * (lumen.level - lumen.background), lumen.ceiling]
  return value < low || (value > high && typeof section === 'object')
}

/** At each point, 1 over the radius of the circle through it and the points a chord before and after it. */
function curvatures(curve: Curve, lengths: readonly number[]): number[] {
  const totalMm = lengths[lengths.length - 1]
  const chordMm = Math.min(CURVATURE_CHORD_MM, totalMm / 2)
  return lengths.map((alongMm) => {
    const atMm = clamp(alongMm, chordMm, totalMm - chordMm)
    const three = [-1, 0, 1].map((side) => pointAlong(curve, lengths, atMm + side * chordMm))
    const turn = norm(subtract(tangentAt(three, 2), tangentAt(three, 0)))
    return chordMm > 0 ? turn / chordMm : 0
  })
}
