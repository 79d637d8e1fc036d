import type { Monitor } from '../../monitor'
import type { Measurement } from '../../protocol/compare'
import { arcRange } from '../classic/arc-range'
import { dialRefusal } from '../classic/queues/dial'
import type { Study } from './choices'
import { lastErringCount } from './figures'
import { measure, type Arena, type Trial } from './measure'
import { partOf } from './progress'

const ARITIES = [2, 3, 4, 5, 6, 7]
const UNTIDY = ['UL', 'UF'] as const

/** The paper's side studies that are series of trials, each with the methods that the paper used for it. */
export const TRIAL_STUDIES: Record<Exclude<Study, 'spread'>, (arena: Arena, monitor: Monitor) => Measurement[]> = {
  arity(arena, monitor) {
    const trials = (['H', 'HA', 'HSUM'] as const).flatMap((method) => ARITIES.map((arity) => ({ method, arity })))
    return measure('arity', trials, arena, monitor)
  },

  buckets(arena, monitor) {
    const counts = bucketLadder(arcRange(arena.terrain).defaultBuckets)
    const trials = ([...UNTIDY, 'HH'] as const).flatMap((method) => counts.map((buckets) => ({ method, buckets })))
    const ladder = measure('buckets', trials, arena, partOf(monitor, 0, 0.8))
    const closer = UNTIDY.flatMap((method, n) =>
      closeInOnLastError(method, ladder, arena, partOf(monitor, 0.8 + 0.1 * n, 0.1))
    )
    return [...ladder, ...closer].sort(
      (a, b) => b.method.localeCompare(a.method) || Number(a.buckets) - Number(b.buckets)
    )
  },

  precompute(arena, monitor) {
    const trials = (['H', 'HHA'] as const).flatMap((method) => [{ method }, { method, precompute: true }])
    return measure('precompute', trials, arena, monitor)
  },

  static(arena, monitor) {
    const dial = dialRefusal(arcRange(arena.terrain)) ? [] : (['DL', 'DSL'] as const)
    const trials = ([...dial, 'UL', 'USL', 'HA', 'HHA'] as const).map((method): Trial => ({ method }))
    return measure('static', trials, arena, monitor)
  }
}

/** From 1 to four times the default count, doubling, and the default itself. */
function bucketLadder(defaultCount: number): number[] {
  const counts = new Set([defaultCount])
  for (let count = 1; count <= 4 * defaultCount; count *= 2) counts.add(count)
  return [...counts].sort((a, b) => a - b)
}

/** Bisects between the last rung that errs and the next. Errors thin out unevenly, so a stray one may lie above. */
function closeInOnLastError(
  method: (typeof UNTIDY)[number],
  ladder: readonly Measurement[],
  arena: Arena,
  monitor: Monitor
): Measurement[] {
  const found: Measurement[] = []
  let erring = lastErringCount(ladder, method)
  let clean = ladder.find((row) => Number(row.buckets) > erring)?.buckets ?? erring
  while (clean - erring > Math.max(1, erring / 50)) {
    const buckets = Math.floor((erring + clean) / 2)
    const [row] = measure('buckets', [{ method, buckets }], arena, partOf(monitor, found.length / 7, 1 / 7))
    found.push(row)
    if (row.status !== 'done') break
    if (row.wrongShare) erring = buckets
    else clean = buckets
  }
  return found
}
