import type { CompareCase, Measurement } from '../../protocol/compare'
import { ALGORITHMS } from '../algorithms'
import { FIGURES, lastErringCount, rowsOf } from './figures'

/** What a study's table does not show at a glance, in sentences. */
export function findingsOf(result: CompareCase, study: Measurement['study']): string[] {
  if (study === 'spread') return [describeSpread(result)]
  const rows = rowsOf(result, study)
  const notes = grouped(rows, (row) => row.note)
  const done = rows.filter((row) => row.status === 'done')
  if (study === 'precompute') return [...done.filter((row) => row.precompute).map(describeSetup), ...notes]
  if (study === 'buckets') return done.length > 0 ? [describeErrors(done), ...notes] : notes
  return [
    ...grouped(rows, ({ buckets }) => (buckets ? `${buckets} ${buckets > 1 ? 'buckets' : 'bucket'}.` : '')),
    ...notes
  ]
}

/** Each different remark once, after the methods that it is true of. */
function grouped(rows: readonly Measurement[], remarkOn: (row: Measurement) => string): string[] {
  return [...new Set(rows.map(remarkOn).filter(Boolean))].map((remark) => {
    const methods = ALGORITHMS.filter((method) => rows.some((row) => row.method === method && remarkOn(row) === remark))
    return `${methods.join(', ')}: ${remark}`
  })
}

function describeSetup({ method, seconds, setupSeconds }: Measurement): string {
  const [setup, search] = [Number(setupSeconds), Number(seconds) - Number(setupSeconds)].map(FIGURES.seconds.format)
  return `${method} took ${setup} to build the graph and its table of weights, then ${search} to search.`
}

function describeErrors(rows: readonly Measurement[]): string {
  const ends = (['UL', 'UF'] as const).map((method) => {
    const last = lastErringCount(rows, method)
    return last > 0 ? `${method} last erred at ${last}` : `${method} never erred`
  })
  return `Of the bucket counts (B) tried, ${ends.join(', and ')}.`
}

function describeSpread({ spread }: CompareCase): string {
  const used = spread.map(({ counts }) => (100 * counts.filter(Boolean).length) / counts.length)
  const mean = used.reduce((sum, share) => sum + share) / used.length
  const [average, least, greatest] = [mean, Math.min(...used), Math.max(...used)].map((share) => share.toFixed(0))
  return `Of ${spread[0].counts.length} buckets, ${average}% were in use on average (${least}% to ${greatest}%).`
}
