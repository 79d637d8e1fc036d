import type { Monitor } from '../../monitor'
import { clamp, quantile } from '../../statistics'
import type { Blood } from '../aorta/blood'
import { ramp } from '../aorta/course'
import type { FilterKernel } from '../shape/fields'
import { Blocks } from './blocks'
import { spread } from './spread'
import type { Stock } from './stock'
import { Twigs } from './twigs'
import { MOST_VISITS } from './visits'

const STAGE = 'Growing the tree'
/** Cells are no wider than this share of the least diameter, or of the trunk's radius, unless the voxels are, or this share of a slice. */
const CELL = { diameters: 0.45, radii: 0.25, mostMm: 1, slices: 0.22 }
/** The blur leaves the thinnest vessel this share of the trunk's contrast. In CT it must also be brighter than muscle. */
const LEAST_SHARE = 0.25
const CT_LEAST_HU = 85
/** In CT no branch is brighter than this many times the trunk. */
const MOST_SHARE = 1.25
/** A cell this tubular is on a vessel's axis. Between these thicknesses of a slice, a thin vessel blurs into a ribbon. */
const ON_AXIS = { thin: 0.3, thick: 0.15 }
const SLICES_MM = [2, 5] as const

/** Adds to a trunk all that grows from it. Returns false if the search was stopped at its limit. */
export function growFrom(
  blood: Blood,
  kernel: FilterKernel,
  { knots: trunk, allows }: Stock,
  minDiameterMm: number,
  monitor: Monitor
): boolean {
  const { sampler, isCt } = blood
  const sliceMm = Math.max(...sampler.grid.spacingMm)
  const widestMm = Math.max(...trunk.map(({ radiusMm }) => radiusMm))
  const cellMm = Math.max(
    Math.min(CELL.diameters * minDiameterMm, CELL.radii * widestMm, CELL.mostMm),
    sampler.finestMm,
    CELL.slices * sliceMm
  )
  const background = isCt ? sampler.water : blood.tissue
  const trunkLevel = quantile(
    trunk.map(({ level }) => level),
    0.75
  )
  const contrast = trunkLevel - background
  const shares = [
    Math.max(LEAST_SHARE, isCt ? clamp(CT_LEAST_HU / contrast, 0, 0.6) : 0),
    isCt ? MOST_SHARE : Infinity
  ] as const
  const onAxis = ON_AXIS.thin + (ON_AXIS.thick - ON_AXIS.thin) * ramp(sliceMm, ...SLICES_MM)
  const blocks = new Blocks(
    kernel,
    sampler.volume,
    cellMm,
    { background, contrast, cap: shares[1] },
    { dim: 0.8, bright: isCt ? 1.1 : Infinity },
    () => monitor.progress(STAGE, 0)
  )
  const visits = spread(blocks, trunk, { shares, onAxis, allows }, (count) =>
    monitor.progress(STAGE, 0.8 * Math.sqrt(count / MOST_VISITS))
  )
  new Twigs(blocks, visits, trunk, { blood, trunkLevel, leastRadiusMm: minDiameterMm / 2 }).addAll((fraction) =>
    monitor.progress(STAGE, 0.8 + 0.2 * fraction)
  )
  return visits.count < MOST_VISITS
}
