import { NONE, RecordPool } from '../storage'
import type { GeometricHash } from './hashes'
import type { Tracker } from './tracker'

const NODE = 0
const POSITION = 1
const NEXT = 2

/**
 * Positions of the queued nodes alone, chained in a fixed number of bins. It needs memory for the front and not for
 * the image, but each move in the heap costs a hash and a walk along a chain, which grows with the front.
 */
export class HashTable implements Tracker {
  private readonly heads: Int32Array
  private readonly entries = new RecordPool(3)

  constructor(private readonly hash: GeometricHash) {
    this.heads = new Int32Array(hash.bins).fill(NONE)
  }

  get(node: number): number {
    const entry = this.find(this.hash.binOf(node), node)
    return entry === NONE ? NONE : this.entries.cells[entry + POSITION]
  }

  set(node: number, position: number): void {
    const bin = this.hash.binOf(node)
    let entry = this.find(bin, node)
    if (entry === NONE) {
      entry = this.entries.allocate()
      this.entries.cells[entry + NODE] = node
      this.entries.cells[entry + NEXT] = this.heads[bin]
      this.heads[bin] = entry
    }
    this.entries.cells[entry + POSITION] = position
  }

  delete(node: number): void {
    const { cells } = this.entries
    const bin = this.hash.binOf(node)
    let previous = NONE
    let entry = this.heads[bin]
    for (; cells[entry + NODE] !== node; entry = cells[entry + NEXT]) previous = entry
    if (previous === NONE) this.heads[bin] = cells[entry + NEXT]
    else cells[previous + NEXT] = cells[entry + NEXT]
    this.entries.release(entry)
  }

  get bytes(): number {
    return this.heads.byteLength + this.entries.cells.byteLength
  }

  private find(bin: number, node: number): number {
    const { cells } = this.entries
    let entry = this.heads[bin]
    while (entry !== NONE && cells[entry + NODE] !== node) entry = cells[entry + NEXT]
    return entry
  }
}
