import { doubled, NONE } from '../storage'
import type { Tracker } from '../trackers/tracker'
import type { NodeQueue } from './queue'

/**
 * A tree in an array, with no key less than its parent's (H, HA and the hashed variants). The children of position
 * p are d·p + 1 to d·p + d. A greater d makes the tree shallower, so that rising is quicker, but sinking has d
 * children to compare at each level. A tracker is told of every move.
 */
export class DaryHeap implements NodeQueue {
  size = 0
  private nodes = new Int32Array(16)
  private keys = new Float32Array(16)

  constructor(
    private readonly arity: number,
    private readonly tracker: Tracker | null
  ) {}

  has(node: number): boolean {
    return this.tracker !== null && this.tracker.get(node) !== NONE
  }

  push(node: number, key: number): void {
    if (this.size === this.nodes.length) {
      this.nodes = doubled(this.nodes)
      this.keys = doubled(this.keys)
    }
    this.rise(this.size++, node, key)
  }

  lower(node: number, _oldKey: number, key: number): void {
    this.rise(this.tracker?.get(node) ?? NONE, node, key)
  }

  pop(): number {
    const root = this.nodes[0]
    this.tracker?.delete(root)
    const last = --this.size
    if (last > 0) this.sink(this.nodes[last], this.keys[last])
    return root
  }

  /** Takes out a node that the heap `has`, by way of the root. */
  remove(node: number): void {
    this.lower(node, Infinity, -Infinity)
    this.pop()
  }

  get bytes(): number {
    return this.nodes.byteLength + this.keys.byteLength
  }

  /** Moves greater parents down into the hole, until the entry fits there. */
  private rise(hole: number, node: number, key: number): void {
    const { nodes, keys, arity } = this
    while (hole > 0) {
      const parent = arity === 2 ? (hole - 1) >> 1 : ((hole - 1) / arity) | 0
      if (keys[parent] <= key) break
      this.place(hole, nodes[parent], keys[parent])
      hole = parent
    }
    this.place(hole, node, key)
  }

  /** Starts with a hole at the root, and moves the least child up into it, until the entry fits there. */
  private sink(node: number, key: number): void {
    const { nodes, keys, arity, size } = this
    let hole = 0
    for (let first = 1; first < size; first = arity * hole + 1) {
      const end = Math.min(first + arity, size)
      let least = first
      for (let child = first + 1; child < end; child++) if (keys[child] < keys[least]) least = child
      if (key <= keys[least]) break
      this.place(hole, nodes[least], keys[least])
      hole = least
    }
    this.place(hole, node, key)
  }

  private place(position: number, node: number, key: number): void {
    this.nodes[position] = node
    this.keys[position] = key
    this.tracker?.set(node, position)
  }
}
