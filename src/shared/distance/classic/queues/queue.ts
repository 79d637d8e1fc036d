/** The priority queue of the best-first search. Keys are float32, and never fall below the last one popped. */
export interface NodeQueue {
  /** Entries, duplicates included. */
  readonly size: number
  /** What its arrays take, without its tracker. They never shrink, so this is also the peak. */
  readonly bytes: number
  /** Whether the node is known to be queued. A queue that keeps no track of its nodes always says no. */
  has(node: number): boolean
  push(node: number, key: number): void
  /** Decrease-key, for a node that the queue `has`. */
  lower(node: number, oldKey: number, key: number): void
  /** Extract-min, for a queue that is not empty. */
  pop(): number
}

/** Which end of a list its next node comes from: last in, first out, or first in, first out. */
export type ListOrder = 'lifo' | 'fifo'
