import { loadTileEngine } from '../../src/main/engine/load'
import { ALGORITHMS, type Algorithm } from '../../src/shared/distance/algorithms'
import { METHOD_INFO } from '../../src/shared/distance/classic/method-info'
import { IMAGE_TITLES } from '../../src/shared/distance/compare/choices'
import { FIGURES, figureText } from '../../src/shared/distance/compare/figures'
import { runComparison } from '../../src/shared/distance/compare/run'
import { COSTS } from '../../src/shared/distance/costs'
import { compareRequestSchema, type CompareCase, type CompareInput } from '../../src/shared/protocol/compare'
import type { Measurement } from '../../src/shared/protocol/compare'
import type { Box } from '../../src/shared/volume/crop'
import { samplePhantom } from '../../src/shared/volume/phantom/sample'
import { figure, printTable, progress } from '../frame'

export interface Timings {
  /** Each generated image under each cost. */
  readonly flat: CompareCase[]
  /** A cube from the middle of the sample, under each cost. */
  readonly solid: CompareCase[]
  /** Heap arity and precomputed weights. */
  readonly side: CompareCase[]
}

/** Every time is given as a multiple of this method's, the paper's winner. */
export const YARDSTICK = 'HHA'
const CPU_READ_EVERY_MS = 2

export function measureTimings(quick: boolean): Timings {
  const { volume } = samplePhantom()
  const context = { volume, tiles: loadTileEngine(1), clock: cpuClock() }
  const compare = (title: string, input: CompareInput): CompareCase[] => {
    progress(title)
    const size = quick ? [120, 146, 1] : [480, 582, 1]
    const request = { size, costs: COSTS, seedCount: 2, timeLimitSeconds: quick ? 0.1 : 0.75, ...input }
    return runComparison(compareRequestSchema.parse(request), context).cases
  }
  const half = quick ? 16 : 40
  const [i, j, k] = volume.grid.size.map((length): Box[0] => [(length >> 1) - half, (length >> 1) + half])
  // As in the paper, the label-correcting methods are left behind in 2D.
  const methods = ALGORITHMS.filter((method) => method === 'tiles' || !METHOD_INFO[method].labelCorrecting)
  return {
    flat: compare('2D', {}),
    solid: compare('3D', { images: ['scan'], crop: [i, j, k], methods, seedCount: 1, timeLimitSeconds: 2 }),
    side: compare('side studies', { costs: ['docs'], methods: [], studies: ['arity', 'precompute'] })
  }
}

/** Seconds of CPU time, which other programs disturb less. Reading it is dear, so the wall clock fills in between. */
function cpuClock(): () => number {
  let readAt = -Infinity
  let cpuMs = 0
  return () => {
    const now = performance.now()
    if (now - readAt > CPU_READ_EVERY_MS) {
      const { user, system } = process.cpuUsage()
      cpuMs = (user + system) / 1000
      readAt = now
    }
    return (cpuMs + now - readAt) / 1000
  }
}

export function rowOf({ measurements }: CompareCase, method: Algorithm): Measurement {
  const row = measurements.find((candidate) => candidate.method === method)
  if (!row) throw new Error(`${method} was not measured.`)
  return row
}

/** The time limit stands for a method that was stopped at it, and NaN for one that refused the cost. */
export function secondsOf(result: CompareCase, { status, seconds }: Measurement): number {
  return seconds ?? (status === 'timeout' ? result.timeLimitSeconds : NaN)
}

function relativeTime(result: CompareCase, method: Algorithm): string {
  const row = rowOf(result, method)
  const ratio = secondsOf(result, row) / secondsOf(result, rowOf(result, YARDSTICK))
  if (row.status === 'refused') return '-'
  if (row.status === 'timeout') return `> ${figure(ratio, 2)}`
  return ratio.toFixed(2) + (row.wrongShare ? ' ≈' : '')
}

export async function printTimings({ flat, solid }: Timings): Promise<void> {
  const initial = ({ cost }: CompareCase): string => cost[0].toUpperCase()
  await printMethods(flat, (result) => `${IMAGE_TITLES[result.image].replace('graph-like', '')} ${initial(result)}`)
  await printMethods(solid, ({ cost }) => cost.toUpperCase())
}

/** The counts are those of the first case that all methods can take. */
async function printMethods(cases: readonly CompareCase[], heading: (result: CompareCase) => string): Promise<void> {
  const counted = cases[COSTS.indexOf('docs')]
  const counts = ['visitsPerVoxel', 'memoryBytes'] as const
  const rows = counted.measurements.map((row) => [
    row.method,
    ...cases.map((result) => relativeTime(result, row.method)),
    ...counts.map((name) => figureText(row, name, counted))
  ])
  const times = cases.map((result) => figureText(rowOf(result, YARDSTICK), 'seconds', result))
  const size = counted.size.filter((length) => length > 1)
  await printTable(
    `Time in ${size.length}D, ${size.join(' x ')}, as a multiple of ${YARDSTICK}'s`,
    ['Method', ...cases.map(heading), ...counts.map((name) => FIGURES[name].title)],
    [...rows, [`${YARDSTICK}'s time`, ...times, '', '']]
  )
}
