import { PAPER_METHODS, type Algorithm, type PaperMethod } from '../../src/shared/distance/algorithms'
import { METHOD_INFO } from '../../src/shared/distance/classic/method-info'
import { rowsOf } from '../../src/shared/distance/compare/figures'
import type { CompareCase, Measurement } from '../../src/shared/protocol/compare'
import { median } from '../frame'
import type { ErrorEnd } from './error-ends'
import { rowOf, secondsOf, YARDSTICK, type Timings } from './timings'

type Verdict = [claim: string, holds: string, measured: string]

/** Times that differ by less than this factor are a tie. */
const TIE = 1.05
/** The paper finds HA up to 19% slower than the fastest. */
const CLOSE = 1.2

const CORRECTING = PAPER_METHODS.filter((method) => METHOD_INFO[method].labelCorrecting)
const SETTING = PAPER_METHODS.filter((method) => !METHOD_INFO[method].labelCorrecting)
/** The paper ranks only these. */
const DYNAMIC = SETTING.filter((method) => method !== 'DSL' && method !== 'USL')

/** The least time of any of the methods that take the case's cost. */
function best(result: CompareCase, methods: readonly Algorithm[]): number {
  return Math.min(...methods.map((method) => secondsOf(result, rowOf(result, method))).filter(Number.isFinite))
}

/** In each case, the best time among `over` divided by the best among `under`. */
function ratios(cases: readonly CompareCase[], over: readonly PaperMethod[], under: readonly PaperMethod[]): number[] {
  return cases.map((result) => best(result, over) / best(result, under)).filter(Number.isFinite)
}

/** A claim holds if it is true in nine cases of ten, and partly if in half. */
function verdict(claim: string, what: string, values: readonly number[], isTrue: (ratio: number) => boolean): Verdict {
  const count = values.filter(isTrue).length
  const holds = count >= 0.9 * values.length ? 'Yes' : count >= 0.5 * values.length ? 'Partly' : 'No'
  const [least, middle, greatest] = [Math.min(...values), median(values), Math.max(...values)].map((v) => v.toFixed(2))
  return [claim, holds, `${count} of ${values.length} cases; ${what}: ${middle} (${least} to ${greatest})`]
}

const isSlower = (ratio: number): boolean => ratio > 1
const isTiedOrFaster = (ratio: number): boolean => ratio <= TIE
const gainsNothing = (ratio: number): boolean => ratio >= 1 / TIE

export function judgeClaims({ flat, solid, side }: Timings, ends: readonly ErrorEnd[]): Verdict[] {
  const all = [...flat, ...solid]
  const rivals = DYNAMIC.filter((method) => method !== YARDSTICK)
  const hashed = ['HLIN', 'HSUM', 'HPROD', 'HXOR'] as const
  const fibonacci = [...ratios(all, ['F'], ['H']), ...ratios(all, ['FA'], ['HA'])]
  const statics = [...ratios(solid, ['DSL'], ['DL']), ...ratios(solid, ['USL'], ['UL'])]
  return [
    verdict(
      'Label-setting beats label-correcting',
      'best of C and P / best label-setting',
      ratios(flat, CORRECTING, SETTING),
      isSlower
    ),
    verdict('HHA is best in 2D', 'HHA / best other dynamic queue', ratios(flat, [YARDSTICK], rivals), isTiedOrFaster),
    verdict('HHA is best in 3D', 'the same', ratios(solid, [YARDSTICK], rivals), isTiedOrFaster),
    verdict(
      'HA is close, within 20%',
      'HA / best dynamic queue',
      ratios(all, ['HA'], DYNAMIC),
      (ratio) => ratio <= CLOSE
    ),
    verdict('Hashing does not pay', 'best hashed heap / H', ratios(all, hashed, ['H']), gainsNothing),
    verdict('Fibonacci heaps do not pay', 'F / H and FA / HA', fibonacci, gainsNothing),
    ...ends.map(errorVerdict),
    verdict(
      'The binary heap is the best d-ary heap',
      'd = 2 / d = 4',
      sideRatios(
        side,
        'arity',
        (row) => row.arity === 2,
        (row) => row.arity === 4
      ),
      isTiedOrFaster
    ),
    verdict(
      'Precomputed weights do not pay',
      'with / without',
      sideRatios(
        side,
        'precompute',
        (row) => row.precompute,
        (row) => !row.precompute
      ),
      gainsNothing
    ),
    verdict('Static arrays are faster in 3D', 'DSL / DL and USL / UL', statics, (ratio) => ratio < 1)
  ]
}

type RowTest = (row: Measurement) => boolean

/** For each method of a side study in each case, the time of one of its rows divided by that of another. */
function sideRatios(
  cases: readonly CompareCase[],
  study: Measurement['study'],
  over: RowTest,
  under: RowTest
): number[] {
  return cases.flatMap((result) => {
    const [above, below] = [over, under].map((test) => rowsOf(result, study).filter(test))
    return above.map((row, n) => secondsOf(result, row) / secondsOf(result, below[n]))
  })
}

/** Near is within the paper's own standard deviation, or within 5%. */
function errorVerdict({ cost, paperMean, paperDeviation, mean }: ErrorEnd): Verdict {
  const near = Math.abs(mean - paperMean) <= Math.max(paperDeviation, 0.05 * paperMean)
  const claim = `Untidy errors on noise end near ${paperMean} buckets for ${cost.toUpperCase()}`
  return [claim, near ? 'Yes' : 'No', `${Math.round(mean)} buckets`]
}
