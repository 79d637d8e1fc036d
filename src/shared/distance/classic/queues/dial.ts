import { InputError } from '../../../errors'
import type { ArcRange } from '../arc-range'
import { MAX_BUCKETS } from '../method-info'
import { BucketRing, type MakeBuckets } from './bucket-ring'

/**
 * Dial's queue (DL, DF, DLA, DSL): one bucket for each whole number from 0 to the greatest arc cost. All keys in a
 * bucket are equal, so any order within it is exact. That holds only for whole costs, and others are refused.
 */
export function dialQueue(arcs: ArcRange, makeBuckets: MakeBuckets): BucketRing {
  const refusal = dialRefusal(arcs)
  if (refusal) throw new InputError(refusal)
  return new BucketRing(arcs.greatest + 1, arcs.greatest, makeBuckets)
}

/** Why Dial's queue cannot take these costs, and what to do about it. */
export function dialRefusal({ cost, wholeGreys, wholeSteps, greatest }: ArcRange): string | undefined {
  const otherwise = 'or choose the Untidy queue (UL) or the hierarchical heap (HHA), which take any cost.'
  const notWhole = (cause: string, remedy: string): string =>
    `Dial's queue needs costs that are whole numbers, and ${cause}. ${remedy}, ${otherwise}`
  const useDocs = 'Use the DOCS cost with 3-4-5, chessboard or cityblock steps'
  if (cost === 'graymat') return notWhole('GRAYMAT halves the sum of two greys', useDocs)
  if (cost === 'wdocs') return notWhole('WDOCS takes a square root', useDocs)
  if (!wholeSteps) return notWhole('these step lengths are not', 'Use 3-4-5, chessboard or cityblock steps')
  if (!wholeGreys) return notWhole('these greys are not', 'Use the raw greys of an integer volume')
  if (greatest < MAX_BUCKETS) return undefined
  return (
    `Dial's queue needs a bucket for each whole number up to the greatest arc cost, ${greatest}, and can have ` +
    `${MAX_BUCKETS}. Narrow the greys with a window, ${otherwise}`
  )
}
