import type { Doubt } from '../../protocol/route'
import { nearestOnCurve, type Curve } from '../../volume/curve'
import { anchorsOf, stationStepMm, type Course } from '../centre/join-legs'
import type { Sampler } from '../learn/sampler'
import type { Finding } from '../measure/survey'
import { findDoubling } from './doubling'
import { findJumps } from './jumps'
import { findOutside } from './outside-lumen'
import { flagsOf, radiiOf, spansOf, type Span } from './places'
import { findShapeless } from './shapeless'
import { findSidesteps } from './sidesteps'

/** What is found wrong along the middle line. */
export interface Suspicions {
  /** For each place, what is in doubt there, if anything. */
  readonly kinds: (Doubt['kind'] | undefined)[]
  readonly outside: readonly boolean[]
  /** Where the MR signal is lost for a moment. */
  readonly voids: readonly Span[]
}

/** The line passes into another vessel where its radius changes by this factor, within the wider radius either way. */
const CALIBRE_STEP = 1.7
/** A point in no vessel casts doubt on at least this much of the line. */
const NO_VESSEL_MM = 5

/** Finds the stretches whose course may be wrong. */
export function suspect(sampler: Sampler, { middle, legs }: Course, findings: readonly Finding[]): Suspicions {
  const { points } = middle
  const stepMm = stationStepMm(sampler)
  const anchors = anchorsOf(legs)
  if (!anchors.some((anchor) => anchor.inVessel))
    return { kinds: points.map(() => 'no-vessel'), outside: points.map(() => true), voids: [] }

  const placeOf = (point: Curve[number]): number => nearestOnCurve(points, point).segment
  const radiiMm = radiiOf(findings, stepMm)
  const { flags: outside, voids } = findOutside(sampler, findings, stepMm)
  const doubling = legs.length > 1 ? findDoubling(points, radiiMm, stepMm) : []
  const jumps = findJumps(sampler, findings, radiiMm, [anchors[0], anchors[anchors.length - 1]], stepMm)
  const shapeless = findShapeless(findings, radiiMm, legs, stepMm)
  const faults = [
    ...spansOf(outside),
    ...jumps,
    ...findSidesteps(sampler, findings, radiiMm, anchors),
    ...shapeless.clear
  ]
  // Where another way avoids a fault, even a slight one, all that it replaces may be wrong.
  const bypassed = legs
    .flatMap(({ path }) => path.detours ?? [])
    .flatMap(({ points: other }): Span[] => {
      const [first, last] = [placeOf(other[0]), placeOf(other[other.length - 1])]
      return [...faults, ...shapeless.slight].some(([from, to]) => from < last && to > first) ? [[first, last]] : []
    })
  const pinned = anchors.filter(({ inVessel }) => inVessel).map(({ centre }) => placeOf(centre))
  const reach = Math.ceil(NO_VESSEL_MM / stepMm)
  const lost = anchors.flatMap(({ inVessel, point }): Span[] =>
    inVessel ? [] : [[placeOf(point) - reach, placeOf(point) + reach]]
  )

  const [isDoubled, isLost, isOther] = [doubling, lost, [...widened(faults, radiiMm, pinned, stepMm), ...bypassed]].map(
    (spans) => flagsOf(spans, points.length)
  )
  const kinds = points.map((_, n): Doubt['kind'] | undefined => {
    if (isDoubled[n]) return 'doubles-back'
    if (outside[n]) return 'outside-lumen'
    return isLost[n] ? 'no-vessel' : isOther[n] ? 'other-structure' : undefined
  })
  return { kinds, outside, voids }
}

/**
 * A line that has left its vessel is in a wrong one until it finds its way back, which may leave no mark but a change
 * of calibre. So a fault's doubt runs on to the next fault or such change, unless one of the user's points comes first.
 */
function widened(
  faults: readonly Span[],
  radiiMm: readonly number[],
  pinned: readonly number[],
  stepMm: number
): Span[] {
  const isFault = flagsOf(faults, radiiMm.length)
  const isCut = radiiMm.map((radiusMm, n) => {
    const reach = Math.ceil(radiusMm / stepMm)
    const [before, after] = [radiiMm[n - reach] ?? radiusMm, radiiMm[n + reach] ?? radiusMm]
    return isFault[n] || Math.max(before, after) > CALIBRE_STEP * Math.min(before, after)
  })
  const cuts = spansOf(isCut)
  const hasFault = ([first, last]: Span): boolean => isFault.slice(first, last + 1).includes(true)
  const between = cuts.slice(1).flatMap((cut, n): Span[] => {
    const [first, last] = [cuts[n][0], cut[1]]
    const isPinned = pinned.some((place) => place > cuts[n][1] && place < cut[0])
    return !isPinned && (hasFault(cuts[n]) || hasFault(cut)) ? [[first, last]] : []
  })
  return [...faults, ...between]
}
