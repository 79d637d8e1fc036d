import type { Shape } from '../shape/tubularity'

/** The shares of the contrast that the lumen is known to have: at the dimmer of the user's points, and at the brighter. */
export interface LumenShares {
  readonly dim: number
  /** `Infinity` where nothing is too bright to be lumen, as in MR. */
  readonly bright: number
}

/** A cell this tubular is as good as any. */
const FULL_TUBULARITY = 0.6
/** A shapeless cell costs e to this power times as much as a tube's axis. */
const SHAPE_WEIGHT = 3.5
/** What a valley adds for each share of its depth: it is the dark line between two vessels that touch. */
const VALLEY_WEIGHT = 50
/** Below this part of the lumen's share a cell is dim. The background adds the weight, and what is darker up to the limit squared. */
const DIM_BELOW = 0.6
const DIM_WEIGHT = 30
const DIM_LIMIT = 1.5
/** Above this many times the lumen's share a cell is calcium, metal or bone. One lumen's contrast more adds the whole weight. */
const BRIGHT_ABOVE = 1.1
const BRIGHT_WEIGHT = 120

const TABLE_STEPS = 512
const SHAPE_COSTS = Float32Array.from({ length: TABLE_STEPS + 1 }, (_, n) =>
  Math.exp(SHAPE_WEIGHT * (1 - n / TABLE_STEPS))
)

/** What a mm through each cell costs: 1 on the axis of a clear tube. docs/tracing.md gives the formula. */
export function vesselCost({ share, tubularity, valley }: Shape, { dim, bright }: LumenShares): Float32Array {
  const costs = new Float32Array(share.length)
  const [perDim, perBright, perStep] = [1 / (DIM_BELOW * dim), 1 / bright, TABLE_STEPS / FULL_TUBULARITY]
  for (let cell = 0; cell < costs.length; cell++) {
    let penalty = 1 + VALLEY_WEIGHT * valley[cell]
    const dimness = 1 - share[cell] * perDim
    const glare = share[cell] * perBright - BRIGHT_ABOVE
    if (dimness > 0) penalty += DIM_WEIGHT * (dimness < DIM_LIMIT ? dimness * dimness : DIM_LIMIT * DIM_LIMIT)
    else if (glare > 0) penalty += BRIGHT_WEIGHT * (glare < 1 ? glare * glare : 1)
    const step = (tubularity[cell] * perStep) | 0
    costs[cell] = penalty * SHAPE_COSTS[step < TABLE_STEPS ? step : TABLE_STEPS]
  }
  return costs
}
