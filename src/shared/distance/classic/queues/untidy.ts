import type { ArcRange } from '../arc-range'
import { BucketRing, type MakeBuckets } from './bucket-ring'

/**
 * The Untidy queue of Yatziv et al. (UL, UF, ULA, USL): Dial's ring with any number of buckets, each for an interval
 * of keys, so it takes any cost. Nodes leave a bucket in the order of its list and not of their keys. One that leaves
 * too early may be fixed at too great a distance, which it passes on to the nodes behind it.
 */
export function untidyQueue(bucketCount: number, arcs: ArcRange, makeBuckets: MakeBuckets): BucketRing {
  return new BucketRing(bucketCount, arcs.greatest, makeBuckets)
}

/**
 * Whether the Untidy queue cannot have erred in a map that reaches to `greatestDistance`. A node is fixed too early
 * only if another in its bucket could still have improved it, and for that their keys must differ by more than an arc.
 */
export function isUntidyExact(bucketCount: number, arcs: ArcRange, greatestDistance: number): boolean {
  const { greatest, least, quantum } = arcs
  const width = greatest / (bucketCount - 1)
  const greatestDifference = quantum > 0 ? (Math.ceil(width / quantum) - 1) * quantum : width
  const sumsAreExact = greatestDistance + greatest <= quantum * 2 ** 24
  const rounding = sumsAreExact ? 0 : (greatestDistance + greatest) * 2 ** -23
  return greatestDifference <= Math.max(least - rounding, 0)
}
