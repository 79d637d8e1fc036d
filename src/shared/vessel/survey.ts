import type { LumenSection } from '../protocol/route'
import type { Vec3 } from '../volume/vec3'
import { lumensAlong, planesAlong, type Centreline } from './centring'
import { tangentAt } from './curve'
import type { Lumen } from './lumen'
import { levelIn, voxelAcrossMm, type Plane } from './outline'
import type { Sampler } from './sampler'
import { measureSection, outlineLumen, SECTION_RAYS, type Outline } from './sections'
import { clamp } from './statistics'

/** What is found across a centreline at one of its points. */
export interface Finding {
  readonly plane: Plane
  /** The width of a voxel in that plane. */
  readonly voxelMm: number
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
  const outlines = planes.map((plane, n): Outline => {
    if (n % 32 === 0) progress(n / planes.length)
    const lumen = lumens[n]
    return lumen ? outlineLumen(sampler, plane, lumen, radiiMm[n]) : 'no lumen'
  })
  return planes.map((plane, n) => {
    const outline = outlines[n]
    const section =
      typeof outline === 'string'
        ? outline
        : measureSection(steadied(sampler, outlines, n, outline.radiiMm, stepMm), outline.calciumDeg)
    return {
      plane,
      voxelMm: voxelAcrossMm(sampler, plane),
      level: levelIn(sampler, plane, radiiMm[n]),
      expected: expected[n],
      lumen: lumens[n],
      section
    }
  })
}

/**
 * An outline averaged with its neighbours along and round the vessel, over less than the scan resolves. The least of
 * thousands of noisy diameters would otherwise always be too small.
 */
function steadied(
  sampler: Sampler,
  outlines: readonly Outline[],
  n: number,
  own: readonly number[],
  stepMm: number
): number[] {
  const radiusMm = Math.min(...own)
  const sigma = clamp(0.25 * radiusMm, 0.6 * sampler.finestMm, 1.2 * sampler.finestMm) / stepMm
  const sums = [...own]
  let total = 1
  for (let apart = 1; apart <= 2 * sigma; apart++) {
    const [before, after] = [outlines[n - apart], outlines[n + apart]]
    if (typeof before !== 'object' || typeof after !== 'object') break
    const weight = Math.exp(-0.5 * (apart / sigma) ** 2)
    total += 2 * weight
    for (let ray = 0; ray < SECTION_RAYS; ray++) sums[ray] += weight * (before.radiiMm[ray] + after.radiiMm[ray])
  }
  return sums.map(
    (sum, ray) =>
      (sums[(ray + SECTION_RAYS - 1) % SECTION_RAYS] + 2 * sum + sums[(ray + 1) % SECTION_RAYS]) / (4 * total)
  )
}
