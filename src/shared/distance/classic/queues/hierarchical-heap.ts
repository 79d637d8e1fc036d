import { NONE } from '../storage'
import type { Tracker } from '../trackers/tracker'
import { BucketRing, type Buckets } from './bucket-ring'
import { DaryHeap } from './d-ary-heap'

/**
 * Luengo's hierarchical heap (HH, HHA): the Untidy queue's ring with a heap in each bucket. The buckets do most of the
 * sorting and keep the heaps shallow; the heaps make the order exact, whatever the number of buckets.
 */
export function hierarchicalHeap(
  bucketCount: number,
  greatestArc: number,
  arity: number,
  tracker: Tracker | null
): BucketRing {
  return new BucketRing(bucketCount, greatestArc, (slots) => new HeapBuckets(slots, arity, tracker))
}

/** The heaps share one tracker, which holds a node's position in its heap. Its key tells which heap that is. */
class HeapBuckets implements Buckets {
  private readonly heaps: DaryHeap[] = []
  /** Indices into `heaps`. A heap that runs empty is lent to the next slot that needs one, so few are ever made. */
  private readonly heapAt: Int32Array
  private readonly spare: number[] = []

  constructor(
    slots: number,
    private readonly arity: number,
    private readonly tracker: Tracker | null
  ) {
    this.heapAt = new Int32Array(slots).fill(NONE)
  }

  has(node: number): boolean {
    return this.tracker !== null && this.tracker.get(node) !== NONE
  }

  add(slot: number, node: number, key: number): void {
    if (this.heapAt[slot] === NONE) {
      this.heapAt[slot] = this.spare.pop() ?? this.heaps.push(new DaryHeap(this.arity, this.tracker)) - 1
    }
    this.heaps[this.heapAt[slot]].push(node, key)
  }

  remove(slot: number, node: number): void {
    this.heaps[this.heapAt[slot]].remove(node)
    this.freeIfEmpty(slot)
  }

  take(slot: number): number {
    const node = this.heaps[this.heapAt[slot]].pop()
    this.freeIfEmpty(slot)
    return node
  }

  get bytes(): number {
    return this.heaps.reduce((sum, heap) => sum + heap.bytes, this.heapAt.byteLength)
  }

  private freeIfEmpty(slot: number): void {
    if (this.heaps[this.heapAt[slot]].size > 0) return
    this.spare.push(this.heapAt[slot])
    this.heapAt[slot] = NONE
  }
}
