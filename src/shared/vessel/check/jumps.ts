import { nearestOnCurve, type Curve } from '../../volume/curve'
import type { Anchor } from '../learn/anchor'
import type { Sampler } from '../learn/sampler'
import type { Finding } from '../measure/survey'
import type { Span } from './places'
import { findStubs, ON_AXIS, type Stub } from './stubs'

/** From one axis to the other it takes no more than so many times their radii's sum, and so many mm. */
const CROSSING = { radii: 1.2, mm: 3 }
/** Two tubes lie side by side, and do not open into each other, with their axes this share of their radii's sum apart. */
export const APART_SHARE = 0.65
/** They touch while there is less than this between their walls. */
export const TOUCHING_MM = 2.5
/** The line has left a tube once it is this share of the radius from the axis. */
const LEFT_SHARE = 0.9

/** Where the line leaves a tube that goes on, with no wall to be seen on the way: for another tube, or to come back to it. */
export function findJumps(
  sampler: Sampler,
  findings: readonly Finding[],
  radiiMm: readonly number[],
  [start, end]: readonly [Anchor, Anchor],
  stepMm: number
): Span[] {
  const line = findings.map(({ plane }) => plane.centre)
  const strays = ({ axis, radiusMm }: Stub): boolean =>
    axis.some((point) => nearestOnCurve(line, point).distanceMm > LEFT_SHARE * radiusMm)
  const endsApart = ({ axis, radiusMm }: Stub): boolean => {
    const { segment, distanceMm } = nearestOnCurve(line, axis[axis.length - 1])
    return distanceMm >= APART_SHARE * (radiusMm + radiiMm[segment])
  }
  const stubsOf = (way: 1 | -1, anchor: Anchor): Stub[] =>
    findStubs(sampler, findings, radiiMm, way, anchor, stepMm).filter((stub) => strays(stub) || endsApart(stub))
  const left = stubsOf(1, start)
  const entered = left.length > 0 ? stubsOf(-1, end) : []
  return left.flatMap((a) =>
    entered.flatMap((b): Span[] => {
      if (b.last <= a.last) return []
      const isJump = endsApart(a) && endsApart(b) && passEachOther(a, b, (b.last - a.last) * stepMm)
      return isJump || (runsInto(a, b.axis) && runsInto(b, a.axis)) ? [[a.last, b.last]] : []
    })
  )
}

/** At a true fork the axes meet, or only one tube goes on. At a jump between two that touch, both go on. */
function passEachOther(a: Stub, b: Stub, betweenMm: number): boolean {
  const bothMm = a.radiusMm + b.radiusMm
  if (betweenMm > CROSSING.radii * bothMm + CROSSING.mm) return false
  const apartMm = Math.min(...a.axis.map((point) => nearestOnCurve(b.axis, point).distanceMm))
  return apartMm > APART_SHARE * bothMm && apartMm < bothMm + TOUCHING_MM
}

/** Two stubs that run into each other are one tube, and the line went round it: through a false lumen, a sac or a vein. */
function runsInto({ axis, radiusMm }: Stub, other: Curve): boolean {
  return nearestOnCurve(other, axis[axis.length - 1]).distanceMm < ON_AXIS * radiusMm
}
