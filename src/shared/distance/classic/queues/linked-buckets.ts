import { NONE, RecordPool } from '../storage'
import type { Tracker } from '../trackers/tracker'
import type { Buckets } from './bucket-ring'
import type { ListOrder } from './queue'

const NODE = 0
const NEXT = 1

/**
 * Dynamic buckets: a linked list at each slot, with links only for the nodes that are queued (DL, DF, UL, UF).
 *
 * As with the paper's STL lists, a tracker knows which list holds a node but not where (DLA, ULA). Removing one means
 * a search through that list, which is what makes those two slow when a 3D front crowds into few buckets.
 */
export class LinkedBuckets implements Buckets {
  private readonly links = new RecordPool(2)
  private readonly heads: Int32Array
  private readonly tails: Int32Array

  constructor(
    slots: number,
    private readonly order: ListOrder,
    private readonly tracker: Tracker | null
  ) {
    this.heads = new Int32Array(slots).fill(NONE)
    this.tails = new Int32Array(slots)
  }

  has(node: number): boolean {
    return this.tracker !== null && this.tracker.get(node) !== NONE
  }

  add(slot: number, node: number): void {
    const link = this.links.allocate()
    const { cells } = this.links
    const head = this.heads[slot]
    cells[link + NODE] = node
    if (head === NONE || this.order === 'lifo') {
      cells[link + NEXT] = head
      this.heads[slot] = link
    } else {
      cells[link + NEXT] = NONE
      cells[this.tails[slot] + NEXT] = link
    }
    if (cells[link + NEXT] === NONE) this.tails[slot] = link
    this.tracker?.set(node, slot)
  }

  remove(slot: number, node: number): void {
    const { cells } = this.links
    let previous = NONE
    let link = this.heads[slot]
    for (; cells[link + NODE] !== node; link = cells[link + NEXT]) previous = link
    const next = cells[link + NEXT]
    if (previous === NONE) this.heads[slot] = next
    else cells[previous + NEXT] = next
    if (next === NONE) this.tails[slot] = previous
    this.links.release(link)
    this.tracker?.delete(node)
  }

  take(slot: number): number {
    const node = this.links.cells[this.heads[slot] + NODE]
    this.remove(slot, node)
    return node
  }

  get bytes(): number {
    return this.links.cells.byteLength + this.heads.byteLength + this.tails.byteLength
  }
}
