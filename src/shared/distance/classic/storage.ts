/** No node, no entry, no position. */
export const NONE = -1

/** A copy that is twice as long. */
export function doubled<T extends Int32Array | Float32Array>(array: T): T {
  const longer = new (array.constructor as new (length: number) => T)(2 * array.length)
  longer.set(array)
  return longer
}

/**
 * Stands in for `new` and `delete`: hands out records of `width` whole numbers from one growing array, and reuses
 * those given back. A record is known by the index of its first cell, and `cells[record + FIELD]` is a field.
 */
export class RecordPool {
  /** Replaced when the pool grows: read it again after `allocate`. */
  cells: Int32Array
  /** The same cells, for fields that are float32. */
  floats: Float32Array
  private end = 0
  private firstFree = NONE

  constructor(private readonly width: number) {
    this.cells = new Int32Array(64 * width)
    this.floats = new Float32Array(this.cells.buffer)
  }

  allocate(): number {
    const reused = this.firstFree
    if (reused !== NONE) {
      this.firstFree = this.cells[reused]
      return reused
    }
    if (this.end === this.cells.length) {
      this.cells = doubled(this.cells)
      this.floats = new Float32Array(this.cells.buffer)
    }
    this.end += this.width
    return this.end - this.width
  }

  release(record: number): void {
    this.cells[record] = this.firstFree
    this.firstFree = record
  }
}
