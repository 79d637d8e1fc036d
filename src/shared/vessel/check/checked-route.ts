import type { LumenSection, Route, Station } from '../../protocol/route'
import { cross, distance, dot, norm, subtract } from '../../volume/vec3'
import type { Anchor } from '../learn/anchor'
import { planesAlong, type Centreline } from '../centre/centreline'
import { arcLengths, pointAlong, tangentAt, type Curve } from '../../volume/curve'
import { measureStretch } from '../measure/measures'
import { pointIn, type Plane } from '../learn/plane'
import { findOutside } from './outside-lumen'
import { review } from './warnings'
import type { Sampler } from '../learn/sampler'
import { cornersOf, outlineFrom } from '../measure/section'
import { smoothCurve } from '../../volume/smooth-curve'
import { clamp } from '../../statistics'
import { survey, type Finding } from '../measure/findings'

/** Curvature is taken from the turn between two chords of this length. */
const CURVATURE_CHORD_MM = 3

/** The distance between the stations of a vessel route: 0.5 mm, unless the voxels are far smaller or larger. */
export function stationStepMm(sampler: Sampler): number {
  return clamp(0.5, 0.25 * sampler.finestMm, 2 * sampler.finestMm)
}

export interface RouteParts {
  /** The route itself. */
  readonly points: Curve
  /** The middle of its vessel, at the station step. Its points are the route's own unless something keeps the route off centre. */
  readonly middle: Centreline
  readonly anchors: readonly Anchor[]
  readonly cost: number
}

/** Measures and reviews a route. */
export function assembleRoute(
  sampler: Sampler,
  { points, middle, anchors, cost }: RouteParts,
  progress: (fraction: number) => void
): Route {
  const stepMm = stationStepMm(sampler)
  const isShort = (middle.points.length - 1) * stepMm < 0.5 * anchors[0].radiusMm
  const surveyed = survey(sampler, middle, stepMm, isShort ? anchors[0].axis : undefined, progress)
  const astray = anchors.some((anchor) => anchor.inVessel)
    ? findOutside(sampler, surveyed, stepMm)
    : surveyed.map(() => true)

  const isCentred = points === middle.points
  const matches = isCentred ? points.map((_, n) => n) : matchPoints(points, middle.points, stepMm)
  const findings = matches.map((n) => surveyed[n])
  const planes = isCentred
    ? findings.map(({ plane }) => plane)
    : planesAlong(sampler, points, (n) => findings[n].plane.tangent)
  const sections = findings.map(({ section, plane }, n) => {
    if (typeof section === 'string' || astray[matches[n]]) return null
    return isCentred ? section : seenFrom(planes[n], plane, section)
  })
  const outside = findings.map(
    (finding, n) => astray[matches[n]] || (!sections[n] && isOffLumen(sampler, planes[n], finding))
  )

  const lengths = arcLengths(points)
  // A path of voxels turns at every step, which says nothing of the vessel.
  const bends = curvatures(isCentred ? points : smoothCurve(points, () => 2.5), lengths)
  const stations = planes.map(({ tangent, normal }, n): Station => ({
    alongMm: lengths[n],
    tangent,
    normal,
    curvaturePerMm: bends[n],
    section: sections[n]
  }))
  const line = { points: [...points], stations }
  const measures = measureStretch(line, 0, Infinity)
  const reviewed = review(sampler, { ...measures, stations }, findings, outside, anchors)
  const doubts = reviewed.outsideLumen.map((stretch) => ({ ...stretch, kind: 'outside-lumen' as const }))
  return { ...measures, ...line, cost, ...reviewed, doubts, forks: [], alternatives: [], smoothedLengthMm: null }
}

/** For each point of a route, the nearest point of its vessel's middle line, looking only a little way from the last. */
function matchPoints(points: Curve, middle: Curve, stepMm: number): number[] {
  let last = 0
  return points.map((point, n) => {
    const reach = Math.ceil((10 + distance(point, points[Math.max(n - 1, 0)])) / stepMm)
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
  const [low, high] = lumen.range ?? [lumen.background + 0.35 * (lumen.level - lumen.background), lumen.ceiling]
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
