import { InputError } from '../../errors'
import type { Monitor } from '../../monitor'
import type { Measurement } from '../../protocol/compare'
import type { Algorithm } from '../algorithms'
import { assemble, type ClassicOptions, type ClassicRun } from '../classic/assemble'
import { RECIPES } from '../classic/recipes'
import type { DistanceProblem, DistanceResult, Terrain, TileEngine } from '../problem'

const REPORT_SECONDS = 0.02

/** Where methods are tried: one image under one cost. */
export interface Arena {
  readonly terrain: Terrain
  /** Each is the seed of a transform of its own. */
  readonly seeds: readonly number[]
  readonly timeLimitSeconds: number
  /** Gives the exact result. */
  readonly tiles: TileEngine
  /** Seconds from any fixed time. */
  readonly clock: () => number
}

export interface Trial extends ClassicOptions {
  readonly method: Algorithm
}

/** One trial from one seed. */
type Outcome = Omit<Measurement, 'study' | 'method' | 'arity' | 'precompute'>

class OutOfTime extends Error {}

/**
 * Runs each trial from each seed, and gives the means. The trials take turns, so that a slow spell of the machine is
 * shared among them. One that is refused or runs out of time is not tried again.
 */
export function measure(
  study: Measurement['study'],
  trials: readonly Trial[],
  arena: Arena,
  monitor: Monitor
): Measurement[] {
  const outcomes = trials.map((): Outcome[] => [])
  const failure = (index: number): Outcome | undefined => outcomes[index].find(({ status }) => status !== 'done')
  arena.seeds.forEach((seed, round) => {
    const reporter = (stage: string, index: number) => (): void =>
      monitor.progress(stage, (round + index / trials.length) / arena.seeds.length)
    const problem = { ...arena.terrain, seeds: [seed] }
    const exact = arena.tiles.solve(problem, { progress: reporter('exact result', 0) }).distances
    trials.forEach((trial, index) => {
      if (!failure(index)) outcomes[index].push(attempt(trial, problem, exact, arena, reporter(trial.method, index)))
    })
  })
  return trials.map(({ method, arity = null, precompute = false }, index) => ({
    study,
    method,
    arity,
    precompute,
    ...(failure(index) ?? summarise(outcomes[index]))
  }))
}

function attempt(
  trial: Trial,
  problem: DistanceProblem,
  exact: Float32Array,
  { clock, tiles, timeLimitSeconds }: Arena,
  report: () => void
): Outcome {
  report()
  const start = clock()
  let reportedAt = start
  const monitor: Monitor = {
    progress() {
      const now = clock()
      if (now - start > timeLimitSeconds) throw new OutOfTime()
      if (now - reportedAt < REPORT_SECONDS) return
      reportedAt = now
      report()
    }
  }

  let run: ClassicRun | undefined
  const tallies = (): Pick<Outcome, 'buckets' | 'visitsPerVoxel' | 'peakQueue' | 'memoryBytes'> => {
    const buckets = run?.buckets ?? trial.buckets ?? null
    if (!run) return { buckets, visitsPerVoxel: null, peakQueue: null, memoryBytes: null }
    const { visits, peakQueue, bytes } = run.tally()
    return { buckets, visitsPerVoxel: visits / exact.length, peakQueue, memoryBytes: bytes }
  }
  try {
    if (trial.method !== 'tiles') run = assemble(RECIPES[trial.method], problem, trial, monitor)
    const setupSeconds = run ? clock() - start : null
    const result = run ? run.solve() : tiles.solve(problem, monitor)
    const seconds = clock() - start
    return { status: 'done', seconds, setupSeconds, ...tallies(), ...judge(result, exact) }
  } catch (error) {
    const unfinished = { seconds: null, setupSeconds: null, ...tallies(), wrongShare: null, approximate: false }
    if (error instanceof OutOfTime) return { status: 'timeout', ...unfinished, note: 'Stopped at the time limit.' }
    if (error instanceof InputError) return { status: 'refused', ...unfinished, note: error.message }
    if (error instanceof RangeError) return { status: 'refused', ...unfinished, note: 'Ran out of memory. Try a crop.' }
    throw error
  }
}

function judge(result: DistanceResult, exact: Float32Array): Pick<Outcome, 'wrongShare' | 'approximate' | 'note'> {
  const { distances, threads } = result
  let wrong = 0
  for (let voxel = 0; voxel < exact.length; voxel++) if (distances[voxel] !== exact[voxel]) wrong++
  return {
    wrongShare: wrong / exact.length,
    approximate: !result.exact,
    note: threads > 1 ? `Ran on ${threads} threads; the paper's methods use one.` : ''
  }
}

function summarise(outcomes: readonly Outcome[]): Outcome {
  const over = (reduce: (values: number[]) => number, pick: (outcome: Outcome) => number | null): number | null => {
    const values = outcomes.map(pick).filter((value) => value !== null)
    return values.length > 0 ? reduce(values) : null
  }
  const mean = (values: number[]): number => values.reduce((sum, value) => sum + value) / values.length
  const peak = (values: number[]): number => Math.max(...values)
  return {
    status: 'done',
    buckets: outcomes[0].buckets,
    seconds: over(mean, (outcome) => outcome.seconds),
    setupSeconds: over(mean, (outcome) => outcome.setupSeconds),
    visitsPerVoxel: over(mean, (outcome) => outcome.visitsPerVoxel),
    peakQueue: over(peak, (outcome) => outcome.peakQueue),
    memoryBytes: over(peak, (outcome) => outcome.memoryBytes),
    wrongShare: over(mean, (outcome) => outcome.wrongShare),
    approximate: outcomes.some((outcome) => outcome.approximate),
    note: outcomes[0].note
  }
}
