import { valueRange } from '../../volume/volume'
import { ARC_COSTS, type Cost } from '../costs'
import type { Terrain } from '../problem'

/** More buckets than this are mostly empty, and the queue's time goes on stepping over them. */
const MAX_DEFAULT_BUCKETS = 2 ** 16
/** The paper's count for real costs. */
const MIN_BUCKETS_FOR_REAL_COSTS = 2551
const MAX_FLOAT32 = 2 ** 128 - 2 ** 104

/** What a bucket queue must know of the arc costs before it starts. */
export interface ArcRange {
  readonly cost: Cost
  readonly wholeGreys: boolean
  readonly wholeSteps: boolean
  /** No arc costs less. */
  readonly least: number
  /** The paper's Cm: no arc costs more. */
  readonly greatest: number
  /** Every cost, and so every distance, is a multiple of this. It is 0 if there is no such number. */
  readonly quantum: number
  /**
   * The paper's rule, Cm / quantum + 1, which gives each distance a bucket of its own. WDOCS has no quantum and takes
   * GRAYMAT's count. For 8-bit greys and 3-4-5 steps that makes 261 for DOCS, and 2551 for GRAYMAT and WDOCS.
   */
  readonly defaultBuckets: number
}

/** As in the paper, Cm is taken over all 256 greys if the image fits in 8 bits, and over the 3D steps even in 2D. */
export function arcRange({ grey, steps, cost }: Pick<Terrain, 'grey' | 'steps' | 'cost'>): ArcRange {
  const wholeGreys = !(grey instanceof Float32Array) || grey.every(Number.isInteger)
  const wholeSteps = steps.every(Number.isInteger)
  const [darkest, brightest] = valueRange(grey)
  const [low, high] = wholeGreys && darkest >= 0 && brightest <= 255 ? [0, 255] : [darkest, brightest]
  const longestStep = Math.max(...steps)
  const greatestOf = (kind: Cost): number =>
    Math.min(ARC_COSTS[kind](kind === 'graymat' ? high : low, high, longestStep), MAX_FLOAT32)

  const quantum = wholeGreys && wholeSteps ? { graymat: 0.5, docs: 1, wdocs: 0 }[cost] : 0
  const byRule = Math.ceil(cost === 'docs' ? greatestOf('docs') : 2 * greatestOf('graymat')) + 1
  return {
    cost,
    wholeGreys,
    wholeSteps,
    least: ARC_COSTS[cost](darkest, darkest, Math.min(...steps.subarray(1))),
    greatest: greatestOf(cost),
    quantum,
    defaultBuckets: Math.min(Math.max(byRule, quantum > 0 ? 1 : MIN_BUCKETS_FOR_REAL_COSTS), MAX_DEFAULT_BUCKETS)
  }
}
