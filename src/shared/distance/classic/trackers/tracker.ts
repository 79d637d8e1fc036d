/** Remembers where in a queue each node is, so that an improved node can be moved instead of queued again. */
export interface Tracker {
  /** The node's position, or `NONE` if it is not queued. What a position means is up to the queue. */
  get(node: number): number
  set(node: number, position: number): void
  /** Only for a node that has a position. */
  delete(node: number): void
  readonly bytes: number
}
