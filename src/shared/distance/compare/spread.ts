import type { Monitor } from '../../monitor'
import type { Spread } from '../../protocol/compare'
import { assemble } from '../classic/assemble'
import { RECIPES } from '../classic/recipes'
import type { Arena } from './measure'

/** As in the paper's figure. */
const SPREAD_BUCKETS = 600
const SNAPSHOTS = 40

/** Watches the Untidy queue (UL) through one transform, and notes at even steps how its entries lie in the buckets. */
export function recordSpread({ terrain, seeds }: Arena, monitor: Monitor): Spread {
  const spread: Spread = []
  let searching = false
  const watcher: Monitor = {
    progress(_stage, done) {
      monitor.progress('UL', searching ? done : 0)
      if (!searching || run.tally().visits === 0) return
      if (done >= spread.length / SNAPSHOTS && spread.length < SNAPSHOTS) spread.push({ done, counts: run.spread() })
    }
  }
  const run = assemble(RECIPES.UL, { ...terrain, seeds: [seeds[0]] }, { buckets: SPREAD_BUCKETS }, watcher)
  searching = true
  run.solve()
  // The first shows only the seed. It is kept if the image is too small for another.
  return spread.length > 1 ? spread.slice(1) : spread
}
