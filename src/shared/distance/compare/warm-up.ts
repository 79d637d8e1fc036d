import type { Monitor } from '../../monitor'
import type { Size3 } from '../../volume/grid'
import { ALGORITHMS } from '../algorithms'
import { COSTS } from '../costs'
import { stepLengths } from '../steps'
import { generateImage } from './images'
import { measure, type Arena } from './measure'

const SIZES: Size3[] = [
  [48, 48, 1],
  [12, 12, 12]
]

/**
 * Runs every method on small images. JavaScript is compiled for the kinds of object that it has met, so without this
 * the first method would pay for the compiling, yet have the shared loops to itself. After it, those loops have met all
 * queues, trackers and costs, and a method's time does not depend on which others were chosen, or on their order.
 */
export function warmUp({ tiles, clock }: Pick<Arena, 'tiles' | 'clock'>, monitor: Monitor): void {
  const trials = [...ALGORITHMS.map((method) => ({ method })), { method: 'H', arity: 3, precompute: true } as const]
  for (const size of SIZES) {
    const { grid, voxels } = generateImage('noise', size)
    for (const cost of COSTS) {
      const terrain = { size, grey: voxels, cost, steps: stepLengths('3-4-5', grid) }
      const arena = { terrain, seeds: [0], timeLimitSeconds: 0.02, tiles, clock }
      measure('methods', trials, arena, { progress: () => monitor.progress('Warming up', 0) })
    }
  }
}
