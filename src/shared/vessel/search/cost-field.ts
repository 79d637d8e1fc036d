import type { Anchor } from '../learn/anchor'
import { contrastOf } from '../learn/lumen'
import type { Sampler } from '../learn/sampler'
import type { Cells } from '../shape/cells'
import type { FilterKernel } from '../shape/fields'
import { findShape, type Contrast, type Shape, type ShapeOptions } from '../shape/tubularity'
import { vesselCost, type LumenShares } from './cost'

/** A box of the scan as the search sees it. */
export interface CostField {
  readonly cells: Cells
  readonly contrast: Contrast
  readonly shares: LumenShares
  readonly shape: Shape
  /** Of a mm through each cell. */
  readonly costs: Float32Array
}

/** In CT the filters see nothing brighter than this many times the brighter point's lumen. */
const CAP = 1.2
/** In CT, shares count from water, so that a thin vessel in fat is as much a tube as one in muscle. */
const CT_BACKGROUND_HU = 0

/** Rates a box for vessels that are like those at the `anchors`. */
export function costField(
  kernel: FilterKernel,
  sampler: Sampler,
  cells: Cells,
  anchors: readonly Anchor[],
  options?: ShapeOptions
): CostField {
  const inVessels = anchors.filter((anchor) => anchor.inVessel)
  const lumens = (inVessels.length > 0 ? inVessels : anchors).map((anchor) => anchor.lumen)
  const { range } = lumens[0]
  const background = Math.min(
    ...lumens.map((lumen) => lumen.background),
    sampler.isCt ? sampler.water + CT_BACKGROUND_HU : Infinity
  )
  const contrasts = lumens.map(({ level }) => contrastOf({ level, background }) || 1)
  const [least, most] = [Math.min(...contrasts), Math.max(...contrasts)]
  const mean = (least + most) / 2
  const shares = range
    ? { dim: 1, bright: Infinity }
    : { dim: least / mean, bright: sampler.isCt ? most / mean : Infinity }
  const contrast = { background, contrast: mean, cap: CAP * shares.bright, range }
  const shape = findShape(kernel, sampler.volume, cells, contrast, options)
  return { cells, contrast, shares, shape, costs: vesselCost(shape, shares) }
}
