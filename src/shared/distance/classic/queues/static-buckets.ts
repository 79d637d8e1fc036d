import { NONE } from '../storage'
import type { Buckets } from './bucket-ring'

const NOT_QUEUED = -2

/**
 * Static buckets, after Falcão et al. (DSL, USL): LIFO lists whose two links are kept for every node of the image,
 * queued or not. That takes twice the memory of the distance map. In return nothing is allocated, no tracker is
 * needed, and a node leaves its list without a search.
 */
export class StaticBuckets implements Buckets {
  private readonly heads: Int32Array
  private readonly next: Int32Array
  private readonly previous: Int32Array

  constructor(slots: number, nodeCount: number) {
    this.heads = new Int32Array(slots).fill(NONE)
    this.next = new Int32Array(nodeCount)
    this.previous = new Int32Array(nodeCount).fill(NOT_QUEUED)
  }

  has(node: number): boolean {
    return this.previous[node] !== NOT_QUEUED
  }

  add(slot: number, node: number): void {
    const head = this.heads[slot]
    this.next[node] = head
    this.previous[node] = NONE
    if (head !== NONE) this.previous[head] = node
    this.heads[slot] = node
  }

  remove(slot: number, node: number): void {
    const before = this.previous[node]
    const after = this.next[node]
    if (before === NONE) this.heads[slot] = after
    else this.next[before] = after
    if (after !== NONE) this.previous[after] = before
    this.previous[node] = NOT_QUEUED
  }

  take(slot: number): number {
    const node = this.heads[slot]
    this.remove(slot, node)
    return node
  }

  get bytes(): number {
    return this.heads.byteLength + this.next.byteLength + this.previous.byteLength
  }
}
