import { InputError } from '../../../errors'
import { doubled, NONE } from '../storage'
import type { Tracker } from '../trackers/tracker'
import type { ListOrder } from './queue'

/** 512 MiB of entries. */
const MAX_DUPLICATES = 2 ** 27

/** The list of the propagation loop, in a circular array. With a tracker, a node that is listed is not listed again. */
export class WorkList {
  size = 0
  /** Its length is a power of two, so that `& (length - 1)` wraps an index round. */
  private nodes = new Int32Array(64)
  private oldest = 0

  constructor(
    private readonly order: ListOrder,
    private readonly tracker: Tracker | null,
    private readonly maxDuplicates = MAX_DUPLICATES
  ) {}

  add(node: number): void {
    if (this.tracker !== null) {
      if (this.tracker.get(node) !== NONE) return
      this.tracker.set(node, 0)
    }
    if (this.size === this.nodes.length) this.grow()
    this.nodes[(this.oldest + this.size++) & (this.nodes.length - 1)] = node
  }

  take(): number {
    const wrap = this.nodes.length - 1
    this.size--
    const node = this.nodes[this.order === 'lifo' ? (this.oldest + this.size) & wrap : this.oldest]
    if (this.order === 'fifo') this.oldest = (this.oldest + 1) & wrap
    this.tracker?.delete(node)
    return node
  }

  get bytes(): number {
    return this.nodes.byteLength
  }

  private grow(): void {
    if (this.tracker === null && this.size >= this.maxDuplicates) {
      throw new InputError(
        `The list outgrew ${this.size.toLocaleString('en')} entries, because PL and PF list a voxel again for each ` +
          'neighbour that improves. Use PFA, which lists it once, or crop the volume.'
      )
    }
    // The entries that had wrapped round to the start now follow the others.
    this.nodes = doubled(this.nodes).copyWithin(this.size, 0, this.oldest)
  }
}
