import type { Route, Station } from '../../protocol/route'
import { arcLengths } from '../../volume/curve'
import { anchorsOf, stationStepMm, type Course } from '../centre/join-legs'
import { areAtForks, findForks } from '../measure/forks'
import { measureStretch } from '../measure/measures'
import { stationsOf, withoutStairs } from '../measure/stations'
import type { Finding } from '../measure/survey'
import type { SearchContext } from '../search/context'
import { findOutside } from './outside-lumen'
import { review } from './warnings'

/** The finished route: its sections where they are the lumen's, its measures, and what is in doubt. */
export function checkRoute({ sampler, settings }: SearchContext, course: Course, surveyed: readonly Finding[]): Route {
  const { points, legs } = course
  const anchors = anchorsOf(legs)
  const { stations: seen, matches, isBeside } = stationsOf(sampler, course, surveyed)
  const astray = anchors.some((anchor) => anchor.inVessel)
    ? findOutside(sampler, surveyed, stationStepMm(sampler))
    : surveyed.map(() => true)
  const findings = matches.map((n) => surveyed[n])
  const outside = matches.map((match, n) => astray[match] || isBeside[n])
  const forks = findForks(
    points,
    seen,
    legs.flatMap(({ path }) => path.branches ?? [])
  )
  const atFork = areAtForks(seen, forks)
  const stations = seen.map((station, n): Station => ({
    ...station,
    ...(outside[n] && { section: null }),
    ...(atFork[n] && { atFork: true })
  }))
  const line = { points: [...points], stations }
  const measures = measureStretch(line, 0, Infinity)
  const reviewed = review(sampler, { ...measures, stations }, findings, outside, anchors)
  const doubts = reviewed.outsideLumen.map((stretch) => ({ ...stretch, kind: 'outside-lumen' as const }))
  return {
    ...measures,
    ...line,
    cost: legs.reduce((sum, leg) => sum + leg.path.cost, 0),
    ...reviewed,
    doubts,
    forks,
    alternatives: legs.flatMap(({ path }, viaIndex) => path.detours?.map((detour) => ({ ...detour, viaIndex })) ?? []),
    smoothedLengthMm: settings.cost === 'vessel' ? null : (arcLengths(withoutStairs(points)).at(-1) ?? 0)
  }
}
