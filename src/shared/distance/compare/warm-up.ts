import { unmonitored, type Monitor } from '../../monitor'
import type { Size3 } from '../../volume/grid'
import { ALGORITHMS, PAPER_METHODS } from '../algorithms'
import { assemble, type ClassicRun } from '../classic/assemble'
import { RECIPES } from '../classic/recipes'
import { COSTS, type Cost } from '../costs'
import type { Terrain } from '../problem'
import { stepLengths } from '../steps'
import { generateImage } from './images'
import { measure, type Arena, type Trial } from './measure'

const SIZES: Size3[] = [
  [64, 64, 1],
  [14, 14, 14]
]
const SECONDS_EACH = 0.025

/** One finished run of each method. V8 forgets all that it has learnt of a class when its last object is collected. */
const specimens: ClassicRun[] = []

/**
 * Runs every method on small images, once in a process. JavaScript is compiled for the kinds of object that it has
 * met, so without this the first method would pay for the compiling, yet have the shared loops to itself. After it,
 * those loops have met all queues, trackers and costs, whichever methods are then timed and in whatever order.
 */
export function warmUp({ tiles, clock }: Pick<Arena, 'tiles' | 'clock'>, monitor: Monitor): void {
  if (specimens.length > 0) return
  const tiny = { ...noise([2, 2, 1], 'docs'), seeds: [0] }
  const runs = PAPER_METHODS.map((method) => assemble(RECIPES[method], tiny, {}, unmonitored))
  for (const run of runs) run.solve()

  const trials: Trial[] = [...ALGORITHMS.map((method) => ({ method })), { method: 'H', arity: 3, precompute: true }]
  for (const size of SIZES) {
    for (const cost of COSTS) {
      const arena = { terrain: noise(size, cost), seeds: [0], timeLimitSeconds: SECONDS_EACH, tiles, clock }
      measure('methods', trials, arena, { progress: () => monitor.progress('Warming up', 0) })
    }
  }
  specimens.push(...runs)
}

function noise(size: Size3, cost: Cost): Terrain {
  const { grid, voxels } = generateImage('noise', size)
  return { size, grey: voxels, cost, steps: stepLengths('3-4-5', grid) }
}
