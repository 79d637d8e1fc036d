import { nearestOnCurve } from '../../volume/curve'
import { addScaled, dot } from '../../volume/vec3'
import type { Anchor } from '../learn/anchor'
import { contrastOf } from '../learn/lumen'
import type { Sampler } from '../learn/sampler'
import type { Finding } from '../measure/survey'
import { APART_SHARE, TOUCHING_MM } from './jumps'
import type { Span } from './places'
import { MOST_FADING } from './stubs'

/** The clicked vessel is looked at from the first to the second of so many radii along its axis, and this many mm more. */
const AHEAD_RADII = [2, 3, 4]
const AHEAD_MM = 4
/** The line runs the same way, by this cosine, in a vessel this many times as wide. A branch would be narrower. */
const PARALLEL_COSINE = 0.85
const WIDER = 1.15

/** Where the line leaves the vessel of one of the user's points at once, for a wider one that runs along it. */
export function findSidesteps(
  sampler: Sampler,
  findings: readonly Finding[],
  radiiMm: readonly number[],
  anchors: readonly Anchor[]
): Span[] {
  const line = findings.map(({ plane }) => plane.centre)
  return anchors.flatMap(({ inVessel, centre, axis, radiusMm, lumen }) =>
    [1, -1].flatMap((way): Span[] => {
      const beside = AHEAD_RADII.flatMap((radii) => {
        const point = addScaled(centre, axis, way * (radii * radiusMm + AHEAD_MM))
        const { segment, distanceMm } = nearestOnCurve(line, point)
        const bothMm = radiusMm + radiiMm[segment]
        const isBeside =
          distanceMm > APART_SHARE * bothMm &&
          distanceMm < bothMm + TOUCHING_MM &&
          radiiMm[segment] > WIDER * radiusMm &&
          Math.abs(dot(findings[segment].plane.tangent, axis)) > PARALLEL_COSINE &&
          Math.abs(sampler.valueAt(point) - lumen.level) < MOST_FADING * contrastOf(lumen)
        return isBeside ? [segment] : []
      })
      const places = [nearestOnCurve(line, centre).segment, ...beside]
      return inVessel && beside.length >= AHEAD_RADII.length - 1 ? [[Math.min(...places), Math.max(...places)]] : []
    })
  )
}
