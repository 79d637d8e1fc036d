import { NONE, RecordPool } from '../storage'
import type { Tracker } from '../trackers/tracker'
import type { NodeQueue } from './queue'

const NODE = 0
const KEY = 1
const PARENT = 2
/** Any one of its children. Siblings, like the roots, form a ring through LEFT and RIGHT. */
const CHILD = 3
const LEFT = 4
const RIGHT = 5
const DEGREE = 6
/** 1 once it has lost a child, since it last became a child itself. */
const MARKED = 7

/** A tree of degree d holds at least φ^d entries, so this is ample. */
const MAX_DEGREE = 64

/**
 * A ring of heap-ordered trees that puts off its tidying (F, FA, FSUM). `push` and `lower` only add a root, in constant
 * amortised time; `pop` pays for that by joining the roots until no two have the same degree. Entries never move, so a
 * tracker is told of each just once.
 */
export class FibonacciHeap implements NodeQueue {
  size = 0
  private readonly entries = new RecordPool(8)
  private readonly rootOfDegree = new Int32Array(MAX_DEGREE).fill(NONE)
  private least = NONE

  constructor(private readonly tracker: Tracker | null) {}

  has(node: number): boolean {
    return this.tracker !== null && this.tracker.get(node) !== NONE
  }

  push(node: number, key: number): void {
    const entry = this.entries.allocate()
    const { cells, floats } = this.entries
    cells[entry + NODE] = node
    floats[entry + KEY] = key
    cells[entry + CHILD] = NONE
    cells[entry + DEGREE] = 0
    this.addRoot(entry)
    this.tracker?.set(node, entry)
    this.size++
  }

  lower(node: number, _oldKey: number, key: number): void {
    const { cells, floats } = this.entries
    let entry = this.tracker?.get(node) ?? NONE
    let parent = cells[entry + PARENT]
    floats[entry + KEY] = key
    if (parent === NONE && key < floats[this.least + KEY]) this.least = entry
    if (parent === NONE || floats[parent + KEY] <= key) return

    // Cut it loose. A parent that loses its second child is cut loose too, which keeps the trees bushy.
    do {
      cells[parent + CHILD] = this.leaveRing(entry)
      cells[parent + DEGREE]--
      this.addRoot(entry)
      entry = parent
      parent = cells[entry + PARENT]
    } while (parent !== NONE && cells[entry + MARKED])
    cells[entry + MARKED] = 1
  }

  pop(): number {
    const { cells } = this.entries
    const popped = this.least
    const node = cells[popped + NODE]
    const degrees = Math.max(this.joinByDegree(this.leaveRing(popped)), this.joinByDegree(cells[popped + CHILD]))
    this.least = NONE
    for (let degree = 0; degree < degrees; degree++) {
      if (this.rootOfDegree[degree] !== NONE) this.addRoot(this.rootOfDegree[degree])
      this.rootOfDegree[degree] = NONE
    }
    this.entries.release(popped)
    this.tracker?.delete(node)
    this.size--
    return node
  }

  get bytes(): number {
    return this.entries.cells.byteLength + this.rootOfDegree.byteLength
  }

  /** Files a ring's trees in `rootOfDegree`, joining two of a degree as a binary counter carries. Returns the slots used. */
  private joinByDegree(ring: number): number {
    if (ring === NONE) return 0
    const { cells, floats } = this.entries
    const { rootOfDegree } = this
    let degrees = 0
    cells[cells[ring + LEFT] + RIGHT] = NONE
    for (let next = ring; next !== NONE;) {
      let root = next
      next = cells[root + RIGHT]
      let degree = cells[root + DEGREE]
      for (; rootOfDegree[degree] !== NONE; rootOfDegree[degree++] = NONE) {
        const rival = rootOfDegree[degree]
        root = floats[rival + KEY] < floats[root + KEY] ? this.adopt(rival, root) : this.adopt(root, rival)
      }
      rootOfDegree[degree] = root
      degrees = Math.max(degrees, degree + 1)
    }
    return degrees
  }

  private adopt(parent: number, child: number): number {
    const { cells } = this.entries
    this.enterRing(child, cells[parent + CHILD])
    cells[child + PARENT] = parent
    cells[child + MARKED] = 0
    cells[parent + CHILD] = child
    cells[parent + DEGREE]++
    return parent
  }

  private addRoot(entry: number): void {
    const { cells, floats } = this.entries
    cells[entry + PARENT] = NONE
    this.enterRing(entry, this.least)
    if (this.least === NONE || floats[entry + KEY] < floats[this.least + KEY]) this.least = entry
  }

  /** Puts the entry beside `member`, or in a ring of its own if that is `NONE`. */
  private enterRing(entry: number, member: number): void {
    const { cells } = this.entries
    const left = member === NONE ? entry : member
    const right = member === NONE ? entry : cells[member + RIGHT]
    cells[entry + LEFT] = left
    cells[entry + RIGHT] = right
    cells[left + RIGHT] = entry
    cells[right + LEFT] = entry
  }

  /** Returns a member of the ring that is left, or `NONE`. */
  private leaveRing(entry: number): number {
    const { cells } = this.entries
    const left = cells[entry + LEFT]
    const right = cells[entry + RIGHT]
    cells[left + RIGHT] = right
    cells[right + LEFT] = left
    return right === entry ? NONE : right
  }
}
