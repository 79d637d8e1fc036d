import type { CompareCase, Measurement } from '../../protocol/compare'
import type { Algorithm } from '../algorithms'
import { METHOD_INFO } from '../classic/method-info'
import { IMAGE_TITLES, STUDIES } from './choices'

const threeDigits = (value: number): string =>
  value >= 1000 ? Math.round(value).toLocaleString('en') : value.toPrecision(3).replace(/^1\.00e\+3$/, '1,000')

function formatSeconds(seconds: number): string {
  return seconds < 1 ? `${threeDigits(1000 * seconds)} ms` : `${threeDigits(seconds)} s`
}

function formatBytes(bytes: number): string {
  if (bytes === 0) return '0'
  return bytes < 1e6 ? `${threeDigits(bytes / 1e3)} kB` : `${threeDigits(bytes / 1e6)} MB`
}

/** What is reported of each method, in the order of the table's columns. */
export const FIGURES = {
  seconds: { title: 'Time', format: formatSeconds },
  visitsPerVoxel: { title: 'Visits a voxel', format: threeDigits },
  peakQueue: { title: 'Peak queue', format: (entries: number) => entries.toLocaleString('en') },
  memoryBytes: { title: 'Memory', format: formatBytes },
  wrongShare: { title: 'Voxels wrong', format: (share: number) => (share ? `${threeDigits(100 * share)}%` : '0') }
}
export type Figure = keyof typeof FIGURES
export const FIGURE_NAMES = Object.keys(FIGURES) as Figure[]

/** A figure as text. That of a method which ran out of time is only a lower bound, and says so. */
export function figureText(row: Measurement, figure: Figure, { timeLimitSeconds }: CompareCase): string {
  const value = row[figure]
  if (row.status === 'timeout' && figure === 'seconds') return `> ${timeLimitSeconds} s`
  if (row.status === 'refused' && figure === 'seconds') return 'refused'
  if (value === null || row.status === 'refused') return '-'
  return `${row.status === 'timeout' && value > 0 ? '> ' : ''}${FIGURES[figure].format(value)}`
}

export function methodTitle(method: Algorithm): string {
  return method === 'tiles' ? 'Tile engine' : METHOD_INFO[method].title
}

/** The method's label, with the options that tell it from the other rows of its study. */
export function trialLabel({ study, method, buckets, arity, precompute }: Measurement): string {
  const options = [study === 'buckets' && `B=${buckets}`, arity && `d=${arity}`, precompute && 'precomputed']
  return [method, ...options].filter(Boolean).join(' ')
}

/** The spread is that of the first seed alone. */
export function caseTitle(result: CompareCase, study?: Measurement['study']): string {
  const { image, size, eightBit, cost, steps, seedCount } = result
  const extent = (size[2] === 1 ? size.slice(0, 2) : size).join(' x ')
  const seeds = seedCount === 1 || study === 'spread' ? '1 seed' : `mean of ${seedCount} seeds`
  return `${IMAGE_TITLES[image]}, ${extent}${eightBit ? ', 8-bit' : ''}, ${cost.toUpperCase()}, ${steps} steps, ${seeds}`
}

/** The studies that were run, the comparison of methods first. */
export function studiesIn({ measurements, spread }: CompareCase): Measurement['study'][] {
  return (['methods', ...STUDIES] as const).filter((study) =>
    study === 'spread' ? spread.length > 0 : measurements.some((row) => row.study === study)
  )
}

const STATUS_ORDER = ['done', 'timeout', 'refused']

/** A study's rows. Those of the comparison of methods are sorted by a figure, with the unfinished last. */
export function rowsOf(result: CompareCase, study: Measurement['study'], by: Figure = 'seconds'): Measurement[] {
  const rows = result.measurements.filter((row) => row.study === study)
  if (study !== 'methods') return rows
  return rows.sort(
    (a, b) => STATUS_ORDER.indexOf(a.status) - STATUS_ORDER.indexOf(b.status) || Number(a[by]) - Number(b[by])
  )
}

/** The greatest bucket count at which the method was seen to err, or 0. */
export function lastErringCount(measurements: readonly Measurement[], method: Algorithm): number {
  const erring = measurements.filter((row) => row.study === 'buckets' && row.method === method && row.wrongShare)
  return Math.max(0, ...erring.map((row) => Number(row.buckets)))
}
