import { nearestOnCurve, type Curve } from '../../volume/curve'
import type { PointLps } from '../../volume/grid'
import { addScaled, distance, dot, lerp, normalize, scale, subtract, type Vec3 } from '../../volume/vec3'
import type { Anchor } from '../learn/anchor'
import { fitMiddle } from '../learn/circle-fit'
import { contrastOf, type Lumen } from '../learn/lumen'
import { castRays, levelIn, planeAt, pointIn } from '../learn/plane'
import type { Sampler } from '../learn/sampler'
import type { Finding } from '../measure/survey'
import { isRound } from './places'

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
export interface Stub extends Tube {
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
export const ON_AXIS = 0.5

/** The tubes that go on where the line turns off, as it is walked one `way`, beginning at the anchor. */
export function findStubs(
  sampler: Sampler,
  findings: readonly Finding[],
  radiiMm: readonly number[],
  way: 1 | -1,
  anchor: Anchor,
  stepMm: number
): Stub[] {
  const line = findings.map(({ plane }) => plane.centre)
  return turnsOf(findings, radiiMm, way, anchor, stepMm).flatMap((tube) => {
    const axis = follow(sampler, tube)
    if (!axis) return []
    let last = tube.at
    while (line[last + way] && nearestOnCurve(axis, line[last + way]).distanceMm < ON_AXIS * tube.radiusMm) last += way
    return [{ ...tube, axis, last }]
  })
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
