import { loadTileEngine } from '../../src/main/engine/load'
import { classicSolver } from '../../src/shared/distance/classic/methods'
import { generateImage } from '../../src/shared/distance/compare/images'
import { gridSeeds } from '../../src/shared/distance/compare/seed-grid'
import { COSTS, type Cost } from '../../src/shared/distance/costs'
import type { DistanceProblem } from '../../src/shared/distance/problem'
import { stepLengths } from '../../src/shared/distance/steps'
import type { Size3 } from '../../src/shared/volume/grid'
import { printTable, progress } from '../frame'

/**
 * The paper's mean and standard deviation for UL on noise, and the counts that are tried here. Above 52 for DOCS and
 * 86 for WDOCS no error is possible in exact sums: docs/algorithms.md says why. GRAYMAT has no such bound nearby.
 */
const PLANS: Record<Cost, { paper: readonly [number, number]; from: number; step: number }> = {
  graymat: { paper: [254, 84], from: 510, step: 15 },
  docs: { paper: [52, 0], from: 53, step: 1 },
  wdocs: { paper: [79, 2], from: 87, step: 1 }
}

/** The greatest bucket count at which UL errs on noise. */
export interface ErrorEnd {
  readonly cost: Cost
  readonly paperMean: number
  readonly paperDeviation: number
  readonly bySeed: readonly number[]
  readonly mean: number
}

/** As in the paper: its size of image, and five seeds. Nothing here is timed, so each run gives the same counts. */
export function measureErrorEnds(quick: boolean): ErrorEnd[] {
  const size: Size3 = quick ? [120, 146, 1] : [960, 1164, 1]
  const { grid, voxels } = generateImage('noise', size)
  return COSTS.map((cost) => {
    progress(`the Untidy queue's errors under ${cost}`)
    const terrain = { size, grey: voxels, cost, steps: stepLengths('3-4-5', grid) }
    const bySeed = gridSeeds(size, 5).map((seed) => firstErrorFromAbove({ ...terrain, seeds: [seed] }))
    const [paperMean, paperDeviation] = PLANS[cost].paper
    return { cost, paperMean, paperDeviation, bySeed, mean: bySeed.reduce((sum, count) => sum + count) / bySeed.length }
  })
}

/** Errors thin out unevenly as buckets are added, so bisection would miss the last. */
function firstErrorFromAbove(problem: DistanceProblem): number {
  const exact = loadTileEngine(1).solve(problem).distances
  const { from, step } = PLANS[problem.cost]
  for (let buckets = from; buckets > 0; buckets -= step) {
    const { distances } = classicSolver('UL', { buckets })(problem)
    if (distances.some((distance, voxel) => distance !== exact[voxel])) return buckets
  }
  return 0
}

export async function printErrorEnds(ends: readonly ErrorEnd[]): Promise<void> {
  await printTable(
    'The greatest bucket count at which UL errs on noise',
    ['Cost', 'Paper: mean (deviation)', 'Here: mean', 'Here: each seed', 'Counts tried'],
    ends.map(({ cost, paperMean, paperDeviation, mean, bySeed }) => [
      cost.toUpperCase(),
      `${paperMean} (${paperDeviation})`,
      Math.round(mean),
      bySeed.join(', '),
      `down from ${PLANS[cost].from}, by ${PLANS[cost].step}`
    ])
  )
}
