import { NONE } from '../storage'
import type { Tracker } from './tracker'

/** The A in a method's label: a position for every node of the image. One look-up, at 4 bytes a voxel. */
export class PointerArray implements Tracker {
  private readonly positions: Int32Array

  constructor(nodeCount: number) {
    this.positions = new Int32Array(nodeCount).fill(NONE)
  }

  get(node: number): number {
    return this.positions[node]
  }

  set(node: number, position: number): void {
    this.positions[node] = position
  }

  delete(node: number): void {
    this.positions[node] = NONE
  }

  get bytes(): number {
    return this.positions.byteLength
  }
}
