import { nearestOnCurve, type Curve } from '../../volume/curve'
import type { PointLps } from '../../volume/grid'
import { addScaled, distance, dot, lerp, normalize, scale, subtract, type Vec3 } from '../../volume/vec3'
import type { Anchor } from '../learn/anchor'
import { fitMiddle } from '../learn/circle-fit'
import { contrastOf, type Lumen } from '../learn/lumen'
import { castRays, levelIn, planeAt, pointIn } from '../learn/plane'
import type { Sampler } from '../learn/sampler'
import type { Finding } from '../measure/survey'
import { isRound, type Span } from './places'

/** A tube, seen from a place on its axis. */
interface Tube {
  /** The place along the line. */
  readonly at: number
  readonly centre: PointLps
  readonly heading: Vec3
  readonly radiusMm: number
  readonly lumen: Lumen
}

/** A tube that goes on where the line has left it. */
interface Stub extends Tube {
  readonly axis: Curve
  /** The last place of the line that is on that axis. */
  readonly last: number
}

/** The line turns off where its direction changes by more than this cosine, within so many radii and mm. */
const TURN = { cosine: 0.82, radii: 2, mm: 3 }
/** A tube is followed for so many radii and mm, in so many steps, of which so many at the end must show it. */
const STUB = { radii: 4, mm: 7, steps: 7, seen: 2 }
/** It is at least so many voxels wide. */
const LEAST_VOXELS = 1.3
/** On the way its radius changes by less than this factor, and its contrast by less than this share. */
const MOST_WIDENING = 1.6
export const MOST_FADING = 0.35
/** It has a wall this share of the way round, on so many rays. */
const LEAST_SUPPORT = 0.55
const RAYS = 16
/** Each step takes on this share of the last one's change of direction. */
const STEERING = 0.5
/** The line is on an axis within this share of the radius. */
const ON_AXIS = 0.5
/** From one axis to the other it takes no more than so many times their radii's sum, and so many mm. */
const CROSSING = { radii: 1.2, mm: 3 }
/** Two tubes lie side by side, and do not open into each other, with their axes this share of their radii's sum apart. */
export const APART_SHARE = 0.65
/** They touch while there is less than this between their walls. */
export const TOUCHING_MM = 2.5

/**
 * Where the line steps from one tube into another that touches it, with no wall to be seen between them. At a true fork
 * the axes meet, or only one tube goes on. At a jump both go on, and their axes pass each other.
 */
export function findJumps(
  sampler: Sampler,
  findings: readonly Finding[],
  radiiMm: readonly number[],
  [start, end]: readonly [Anchor, Anchor],
  stepMm: number
): Span[] {
  const line = findings.map(({ plane }) => plane.centre)
  const stubsOf = (way: 1 | -1, anchor: Anchor): Stub[] =>
    turnsOf(findings, radiiMm, way, anchor, stepMm).flatMap((tube) => {
      const axis = follow(sampler, tube)
      if (!axis) return []
      const { segment, distanceMm } = nearestOnCurve(line, axis[axis.length - 1])
      if (distanceMm < APART_SHARE * (tube.radiusMm + radiiMm[segment])) return []
      let last = tube.at
      while (line[last + way] && nearestOnCurve(axis, line[last + way]).distanceMm < ON_AXIS * tube.radiusMm)
        last += way
      return [{ ...tube, axis, last }]
    })
  const left = stubsOf(1, start)
  const entered = left.length > 0 ? stubsOf(-1, end) : []
  return left.flatMap((a) =>
    entered.flatMap((b): Span[] => {
      const bothMm = a.radiusMm + b.radiusMm
      if (b.last <= a.last || (b.last - a.last) * stepMm > CROSSING.radii * bothMm + CROSSING.mm) return []
      const apartMm = Math.min(...a.axis.map((point) => nearestOnCurve(b.axis, point).distanceMm))
      return apartMm > APART_SHARE * bothMm && apartMm < bothMm + TOUCHING_MM ? [[a.last, b.last]] : []
    })
  )
}

/** The tubes that the line is about to turn off from, as it is walked one `way`, beginning at the anchor. */
function turnsOf(
  findings: readonly Finding[],
  radiiMm: readonly number[],
  way: 1 | -1,
  anchor: Anchor,
  stepMm: number
): Tube[] {
  const reachAt = (radiusMm: number): number => Math.ceil((TURN.radii * radiusMm + TURN.mm) / stepMm)
  const isTurning = ({ at, heading, radiusMm }: Tube): boolean =>
    Array.from({ length: reachAt(radiusMm) }, (_, n) => findings[at + way * n]).some(
      (ahead) => ahead && way * dot(ahead.plane.tangent, heading) < TURN.cosine
    )
  const first = way > 0 ? 0 : findings.length - 1
  const tubes: Tube[] = anchor.inVessel
    ? [1, -1].map((side) => ({ ...anchor, at: first, heading: scale(anchor.axis, side) }))
    : []
  const onward = findings[first + way * reachAt(anchor.radiusMm)]?.plane.centre ?? anchor.centre
  const turns = tubes.filter((tube) => dot(tube.heading, subtract(onward, anchor.centre)) >= 0 && isTurning(tube))
  for (let at = first; findings[at]; at += way) {
    const { plane, lumen } = findings[at]
    if (!lumen || !isRound(findings[at])) continue
    const tube = { at, centre: plane.centre, heading: scale(plane.tangent, way), radiusMm: radiiMm[at], lumen }
    if (!isTurning(tube)) continue
    turns.push(tube)
    at += way * Math.ceil(reachAt(tube.radiusMm) / 4)
  }
  return turns
}

/** The axis of a tube as far as a stub reaches, or null if it ends or changes first. */
function follow(sampler: Sampler, { centre, heading, radiusMm, lumen }: Tube): PointLps[] | null {
  const stepMm = (STUB.radii * radiusMm + STUB.mm) / STUB.steps
  const axis = [centre]
  let seen = 0
  for (let step = 0; step < STUB.steps; step++) {
    const plane = planeAt(sampler, addScaled(axis[step], heading, stepMm), heading, [1, 0, 0])
    if (2 * radiusMm < LEAST_VOXELS * plane.voxelMm) return null
    const level = levelIn(sampler, plane, radiusMm)
    if (!sampler.holds(plane.centre) || Math.abs(level - lumen.level) > MOST_FADING * contrastOf(lumen)) return null
    const circle = fitMiddle(castRays(sampler, plane, lumen, radiusMm, RAYS), plane.voxelMm)
    const isSeen =
      !!circle &&
      circle.support > LEAST_SUPPORT &&
      Math.abs(Math.log(circle.radiusMm / radiusMm)) < Math.log(MOST_WIDENING)
    const next = circle && isSeen ? pointIn(plane, circle.x, circle.y) : plane.centre
    if (distance(next, plane.centre) > radiusMm + plane.voxelMm) return null
    heading = normalize(lerp(heading, normalize(subtract(next, axis[step])), STEERING))
    axis.push(next)
    seen = isSeen ? seen + 1 : 0
  }
  return seen >= STUB.seen ? axis : null
}
