import type { Monitor } from '../../monitor'
import type { Anchor } from '../learn/anchor'
import { contrastOf } from '../learn/lumen'
import type { Sampler } from '../learn/sampler'
import type { Cells } from '../shape/cells'
import { findShape, type Contrast, type Shape } from '../shape/tubularity'
import type { SearchContext } from './context'
import { vesselCost, type LumenShares } from './cost'
import { addWalls } from './walls'

/** A box of the scan as the search sees it. */
export interface CostField {
  readonly cells: Cells
  readonly shares: LumenShares
  readonly shape: Shape
  /** Of a mm through each cell. */
  readonly costs: Float32Array
}

/** In CT the filters see nothing brighter than this many times the brighter point's lumen. */
const CAP = 1.2
/** Scales below this share of the narrower point's radius count for less: a wire or a twig is no way for a wide vessel. */
const THIN_SCALE_SHARE = 0.3

/** Rates the cells for vessels that are like those at the `anchors`. */
export function costField(
  { sampler, solvers }: SearchContext,
  cells: Cells,
  anchors: readonly Anchor[],
  monitor: Monitor
): CostField {
  const inVessels = anchors.filter((anchor) => anchor.inVessel)
  const models = inVessels.length > 0 ? inVessels : anchors
  const { contrast, shares } = contrastAt(sampler, models)
  const radiusMm = Math.min(...anchors.map((anchor) => anchor.radiusMm))
  // A cell is the mean of several voxels, though their noise is not independent.
  const noise =
    (Math.min(...models.map(({ lumen }) => lumen.noise)) / contrast.contrast) *
    Math.sqrt(sampler.finestMm / cells.cellMm)
  const shape = findShape(solvers.tiles.filters, sampler.volume, cells, contrast, {
    withScales: true,
    thinScaleMm: THIN_SCALE_SHARE * radiusMm,
    noise,
    progress: (fraction) => monitor.progress('Finding the vessels', fraction)
  })
  const costs = vesselCost(shape, shares)
  addWalls(costs, shape, cells.grid.size, radiusMm, noise)
  return { cells, shares, shape, costs }
}

function contrastAt(sampler: Sampler, anchors: readonly Anchor[]): { contrast: Contrast; shares: LumenShares } {
  const lumens = anchors.map((anchor) => anchor.lumen)
  const { range } = lumens[0]
  // In CT, shares count from water, so that a thin vessel in fat is as much a tube as one in muscle.
  const background = Math.min(...lumens.map((lumen) => lumen.background), sampler.isCt ? sampler.water : Infinity)
  const contrasts = lumens.map(({ level }) => contrastOf({ level, background }) || 1)
  const [least, most] = [Math.min(...contrasts), Math.max(...contrasts)]
  const mean = (least + most) / 2
  const shares = range
    ? { dim: 1, bright: Infinity }
    : { dim: least / mean, bright: sampler.isCt ? most / mean : Infinity }
  return { contrast: { background, contrast: mean, cap: CAP * shares.bright, range }, shares }
}
