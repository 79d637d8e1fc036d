import { DOUBT_KINDS, type Doubt, type Route, type Station } from '../../protocol/route'
import { arcLengths } from '../../volume/curve'
import type { Range } from '../../volume/volume'
import { anchorsOf, type Course } from '../centre/join-legs'
import { rangeOf } from '../learn/lumen'
import { areAtForks, findForks } from '../measure/forks'
import { measureStretch } from '../measure/measures'
import { stationsOf, withoutStairs } from '../measure/stations'
import type { Finding } from '../measure/survey'
import type { SearchContext } from '../search/context'
import { suspect } from './doubts'
import { flagsOf } from './places'
import { stretchesOf } from './stretches'
import { warningsOf } from './warnings'

/** The finished route: its sections where they are the lumen's, its forks and measures, and what is in doubt. */
export function checkRoute({ sampler, settings }: SearchContext, course: Course, surveyed: readonly Finding[]): Route {
  const { points, legs } = course
  const anchors = anchorsOf(legs)
  const suspicions = suspect(sampler, course, surveyed)
  const { stations: seen, matches, isBeside } = stationsOf(sampler, course, surveyed)
  const carried = <T>(values: readonly T[]): T[] => matches.map((match) => values[match])
  const findings = carried(surveyed)
  const outside = carried(suspicions.outside).map((isOutside, n) => isOutside || isBeside[n])
  const kinds = carried(suspicions.kinds).map((kind, n) => kind ?? (outside[n] ? 'outside-lumen' : undefined))
  const doubts = DOUBT_KINDS.flatMap((kind) =>
    stretchesOf(
      seen,
      kinds.map((each) => each === kind)
    ).map((stretch): Doubt => ({ ...stretch, kind }))
  ).sort((a, b) => a.fromMm - b.fromMm)

  const forks = findForks(
    points,
    seen,
    legs.flatMap(({ path }) => path.branches ?? [])
  )
  const atFork = areAtForks(seen, forks)
  const stations = seen.map((station, n): Station => ({
    ...station,
    ...(outside[n] && { section: null }),
    ...(atFork[n] && { atFork: true }),
    ...(doubts.some(({ fromMm, toMm }) => station.alongMm >= fromMm && station.alongMm <= toMm) && { doubted: true })
  }))
  const line = { points: [...points], stations }
  const route = { ...measureStretch(line, 0, Infinity), ...line, outsideLumen: stretchesOf(stations, outside), doubts }
  return {
    ...route,
    cost: legs.reduce((sum, leg) => sum + leg.path.cost, 0),
    lumen: rangeOver(findings.filter((_, n) => !outside[n])) ?? anchors[0].lumen.range ?? null,
    forks,
    alternatives: legs.flatMap(({ path }, viaIndex) => path.detours?.map((detour) => ({ ...detour, viaIndex })) ?? []),
    smoothedLengthMm: settings.cost === 'vessel' ? null : (arcLengths(withoutStairs(points)).at(-1) ?? 0),
    warnings: warningsOf(sampler, {
      route,
      findings,
      anchors,
      isVoid: carried(flagsOf(suspicions.voids, surveyed.length))
    })
  }
}

/** The values that were taken as lumen anywhere. */
function rangeOver(findings: readonly Finding[]): Range | undefined {
  const ranges = findings.flatMap(({ lumen }) => (lumen ? [rangeOf(lumen)] : []))
  return ranges.length > 0 ? ranges.reduce((a, b) => [Math.min(a[0], b[0]), Math.max(a[1], b[1])]) : undefined
}
