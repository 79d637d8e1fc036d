import type { LumenSection } from '../../protocol/route'
import type { Vec3 } from '../../volume/vec3'
import { lumensAlong, planesAlong, type Centreline } from '../centre/centreline'
import { tangentAt } from '../../volume/curve'
import type { Lumen } from '../learn/lumen'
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

/** Outlines and measures the lumen at each point of a line whose points are `stepMm` apart. `axis` serves a line too short to have a direction. */
export function survey(
  sampler: Sampler,
  line: Centreline,
  stepMm: number,
  axis: Vec3 | undefined,
  progress: (fraction: number) => void
): Finding[] {
  const { points, radiiMm, expected } = line
  const planes = planesAlong(
    sampler,
    points,
    (n) => axis ?? tangentAt(points, n, Math.ceil((0.3 * radiiMm[n]) / stepMm))
  )
  const lumens = lumensAlong(sampler, planes, radiiMm, expected, stepMm)
  const withCalcium = sampler.isCt && !sampler.flatAxis
  const outlines = planes.map((plane, n): Outline => {
    if (n % 32 === 0) progress(n / planes.length)
    const lumen = lumens[n]
    return lumen ? outlineLumen(sampler, plane, lumen, radiiMm[n], withCalcium) : 'no lumen'
  })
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
