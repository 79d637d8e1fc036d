import { MinHeap } from '../min-heap'
import type { Tiling } from './tiling'

/** How many tiles `take` may pass over because a neighbour is being visited. */
const MAX_PASSED_OVER = 32

/** The tiles with work to do, by the least distance that each has not yet spread. */
export class TileQueue {
  /** `Infinity` for a tile with nothing to do. */
  readonly keys: Float32Array
  /** For each tile, a bit for each face that has improved since its last visit. */
  readonly news: Uint8Array
  /** For each tile, how many visits are under way to it or its neighbours. Two tiles never work on one face. */
  readonly claims: Uint8Array
  private readonly heap = new MinHeap()
  private readonly passedOver: number[] = []

  constructor(private readonly tiling: Tiling) {
    this.keys = new Float32Array(tiling.tileCount).fill(Infinity)
    this.news = new Uint8Array(tiling.tileCount)
    this.claims = new Uint8Array(tiling.tileCount)
  }

  offer(tile: number, key: number): void {
    if (key >= this.keys[tile]) return
    this.keys[tile] = key
    this.heap.push(tile, key)
  }

  /** Claims the free tile with the least key up to `reach`, or gives -1. It keeps its key until `release`. */
  take(reach: number): number {
    const { heap, keys, claims, passedOver } = this
    while (heap.size > 0 && heap.leastKey <= reach && passedOver.length < MAX_PASSED_OVER) {
      const key = heap.leastKey
      const tile = heap.pop()
      if (key !== keys[tile]) continue
      if (claims[tile] === 0) {
        this.claim(tile, 1)
        return tile
      }
      passedOver.push(tile)
    }
    return -1
  }

  /** Ends a visit that left distances from `remaining` up for later. */
  release(tile: number, remaining: number): void {
    const { heap, keys, passedOver } = this
    this.claim(tile, -1)
    keys[tile] = Infinity
    this.news[tile] = 0
    this.offer(tile, remaining)
    for (let other = passedOver.pop(); other !== undefined; other = passedOver.pop()) {
      if (keys[other] < Infinity) heap.push(other, keys[other])
    }
  }

  /** Whether neither the tile nor a neighbour has work to do, so that the search has probably left it behind. */
  isQuiet(tile: number): boolean {
    for (let face = 0; face < 6; face++) {
      const neighbour = this.tiling.neighbour(tile, face)
      if (neighbour >= 0 && this.keys[neighbour] < Infinity) return false
    }
    return this.keys[tile] === Infinity
  }

  private claim(tile: number, change: number): void {
    this.claims[tile] += change
    for (let face = 0; face < 6; face++) {
      const neighbour = this.tiling.neighbour(tile, face)
      if (neighbour >= 0) this.claims[neighbour] += change
    }
  }
}
