import type { LumenSection } from '../../protocol/route'
import { median, runsOf } from '../../statistics'
import { lumensAlong, planesAlong } from '../centre/centreline'
import { stationStepMm, type Course } from '../centre/join-legs'
import { tangentAt } from '../../volume/curve'
import { isFaint, type Lumen } from '../learn/lumen'
import { levelIn, type Plane } from '../learn/plane'
import type { Sampler } from '../learn/sampler'
import { measureSection } from './section'
import { outlineLumen, type Outline } from './outline'
import { steadyOutlines } from './denoise'

/** What is found across a centreline at one of its points. */
export interface Finding {
  readonly plane: Plane
  /** The value in the middle. */
  readonly level: number
  readonly expected: Lumen
  /** Null where the middle is in no lumen. */
  readonly lumen: Lumen | null
  /** The section, or why there is none. */
  readonly section: LumenSection | Exclude<Outline, object>
}

/** A section's direction is that of the chord which reaches this share of the radius either way. */
const TANGENT_REACH = 0.3
/** Amid sections with no wall, an outline is believed if it lasts for this share of its own radius. */
const LEAST_LASTING = 0.25
/** Progress is told once in so many sections. */
const PROGRESS_STEP = 32

/** Outlines and measures the lumen at each point of the middle of a route's vessel. */
export function surveyCourse(
  sampler: Sampler,
  { middle, legs }: Course,
  progress: (fraction: number) => void
): Finding[] {
  const { points, radiiMm, expected } = middle
  const stepMm = stationStepMm(sampler)
  // A line much shorter than the vessel is wide has no direction of its own.
  const axis = (points.length - 1) * stepMm < legs[0].from.radiusMm / 2 ? legs[0].from.axis : undefined
  const planes = planesAlong(
    sampler,
    points,
    (n) => axis ?? tangentAt(points, n, Math.ceil((TANGENT_REACH * radiiMm[n]) / stepMm))
  )
  const lumens = lumensAlong(sampler, planes, radiiMm, expected, stepMm)
  const withCalcium = sampler.isCt && !sampler.flatAxis
  const outlines = planes.map((plane, n): Outline => {
    if (n % PROGRESS_STEP === 0) progress(n / planes.length)
    const lumen = lumens[n]
    if (!lumen) return 'no lumen'
    const seen = { ...lumen, isFaint: isFaint(sampler, radiiMm[n], lumen) }
    return outlineLumen(sampler, plane, seen, radiiMm[n], withCalcium)
  })
  dropFlukes(outlines, stepMm)
  const steady = steadyOutlines(
    outlines.map((outline) => (typeof outline === 'string' ? null : outline.radiiMm)),
    stepMm,
    sampler.finestMm
  )
  return planes.map((plane, n) => {
    const outline = outlines[n]
    const section =
      typeof outline === 'string' ? outline : measureSection([...(steady[n] ?? outline.radiiMm)], outline.calciumDeg)
    return {
      plane,
      level: levelIn(sampler, plane, radiiMm[n]),
      expected: expected[n],
      lumen: lumens[n],
      section
    }
  })
}

/** Where a vessel barely stands out from an organ, a few rays find the organ's own edge now and then. */
function dropFlukes(outlines: Outline[], stepMm: number): void {
  for (const [first, last] of runsOf(outlines.map((outline) => typeof outline !== 'string'))) {
    if (outlines[first - 1] !== 'no wall' || outlines[last + 1] !== 'no wall') continue
    const run = outlines.slice(first, last + 1)
    const radiusMm = median(run.flatMap((outline) => (typeof outline === 'string' ? [] : outline.radiiMm)))
    if (run.length * stepMm < LEAST_LASTING * radiusMm) outlines.fill('no wall', first, last + 1)
  }
}
