import type { NodeQueue } from './queue'

/** What a bucket ring keeps its nodes in: a list or a heap at each slot. */
export interface Buckets {
  readonly bytes: number
  has(node: number): boolean
  add(slot: number, node: number, key: number): void
  /** For a node that it `has`, in that slot. */
  remove(slot: number, node: number): void
  /** For a slot that is not empty. */
  take(slot: number): number
}

/** Makes the buckets of a ring with so many slots. */
export type MakeBuckets = (slots: number) => Buckets

/**
 * The circular array under Dial's queue, the Untidy queue and the hierarchical heap. With B buckets and a greatest arc
 * cost Cm, a key belongs in bucket floor(key · (B - 1) / Cm), Gedda's equation 8. No key is more than Cm above the last
 * one popped, so B buckets hold all that is queued, and a slot can serve again once the cursor has passed it.
 *
 * That is so for exact sums. Rounding to float32 can lengthen an arc, at worst to twice its cost, and a key that went
 * right round the ring would come out first instead of last. So the ring has 2B slots.
 */
export class BucketRing implements NodeQueue {
  size = 0
  private readonly counts: Int32Array
  private readonly buckets: Buckets
  /** The slot of the lowest bucket that may hold a node, and that bucket's number. */
  private cursor = 0
  private lowestBucket = 0

  constructor(
    readonly bucketCount: number,
    private readonly greatestArc: number,
    makeBuckets: MakeBuckets
  ) {
    this.counts = new Int32Array(2 * bucketCount)
    this.buckets = makeBuckets(this.counts.length)
  }

  has(node: number): boolean {
    return this.buckets.has(node)
  }

  push(node: number, key: number): void {
    const slot = this.slotOf(key)
    this.buckets.add(slot, node, key)
    this.counts[slot]++
    this.size++
  }

  lower(node: number, oldKey: number, key: number): void {
    const slot = this.slotOf(oldKey)
    this.buckets.remove(slot, node)
    this.counts[slot]--
    this.size--
    this.push(node, key)
  }

  pop(): number {
    const { counts } = this
    while (counts[this.cursor] === 0) {
      if (++this.cursor === counts.length) this.cursor = 0
      this.lowestBucket++
    }
    counts[this.cursor]--
    this.size--
    return this.buckets.take(this.cursor)
  }

  get bytes(): number {
    return this.counts.byteLength + this.buckets.bytes
  }

  /** How many entries each of the B buckets holds, the lowest first. */
  spread(): number[] {
    const { counts, cursor } = this
    return Array.from({ length: this.bucketCount }, (_, ahead) => counts[(cursor + ahead) % counts.length])
  }

  private slotOf(key: number): number {
    const bucket = key === 0 ? 0 : Math.floor((key * (this.bucketCount - 1)) / this.greatestArc)
    const slot = this.cursor + ((bucket - this.lowestBucket) | 0)
    return slot < this.counts.length ? slot : slot - this.counts.length
  }
}
