import { voxelCount, type Size3 } from '../../volume/grid'
import { VOXEL_ARRAYS, voxelTypeOf, type Volume } from '../../volume/volume'
import * as layout from './kernel/layout'
import type { Taps } from './taps'

/** The filters' kernel, with its memory and threads, as the host gives them. */
export interface FilterKernel {
  readonly threads: number
  /** The memory, grown to at least `bytes`. Earlier views of it may be void afterwards. */
  reserve(bytes: number): ArrayBufferLike
  /** Does the step on each of the planes. Thread `n` has its scratch at `scratch + n scratchBytes`. */
  run(planes: readonly [from: number, to: number], scratch: number, scratchBytes: number): void
}

/** A volume of floats in the kernel's memory. */
export interface Field {
  readonly size: Size3
  readonly address: number
}

export type Taps3 = readonly [Taps, Taps, Taps]

const TYPES = { uint8: layout.UINT8, int16: layout.INT16, uint16: layout.UINT16, float32: layout.FLOAT32 }
/** The scan passes through the kernel's memory in slabs of about this size. */
const SLAB_BYTES = 2 ** 23

const rowLength = (width: number): number => ((width + 3) & ~3) + 2 * layout.LEAD
const wholeLines = (bytes: number): number => Math.ceil(bytes / 64) * 64
const endOf = (taps: Taps): number => taps[taps.length - 1].first + taps[taps.length - 1].weights.length

export const planeBytes = ([width, height]: Size3): number => 4 * rowLength(width) * height

/** The fields of one run of the filters. The next `Fields` on the same kernel writes over them. */
export class Fields {
  private top = layout.HEADER_BYTES

  constructor(private readonly kernel: FilterKernel) {}

  /** A field of any values. */
  create(size: Size3): Field {
    return { size, address: this.take(planeBytes(size) * size[2]) }
  }

  /** Does a step of the kernel on so many planes. */
  run(step: number, planes: number, wholes: readonly number[], floats: readonly number[] = []): void {
    this.start(step, [0, planes], wholes, floats, 0)
  }

  /** Fills `target` from `source`, which is another field. */
  resample(source: Field, target: Field, taps: Taps3): Field {
    const [width, height] = source.size
    const from = [source.address, layout.FLOAT32, rowLength(width), height]
    this.mix(from, target, taps, [-layout.LEAD, 0, 0], [0, target.size[2]])
    return target
  }

  /** Fills `target` from the voxels of a scan. */
  load({ grid, voxels }: Volume, target: Field, taps: Taps3): void {
    const [left, front] = [taps[0][0].first, taps[1][0].first]
    const [width, height] = [endOf(taps[0]) - left, endOf(taps[1]) - front]
    const type = voxelTypeOf(voxels)
    const sliceBytes = width * height * voxels.BYTES_PER_ELEMENT
    const { top } = this
    for (let plane = 0; plane < target.size[2]; this.top = top) {
      const bottom = taps[2][plane].first
      const fits = (next: number): boolean => (taps[2][next].first - bottom) * sliceBytes < SLAB_BYTES
      let end = plane + 1
      while (end < target.size[2] && fits(end)) end++
      const slices = endOf(taps[2].slice(plane, end)) - bottom
      const address = this.take(slices * sliceBytes)
      const slab = new VOXEL_ARRAYS[type](this.memory() as ArrayBuffer, address, slices * width * height)
      for (let row = 0; row < slices * height; row++) {
        const first =
          left + grid.size[0] * (front + (row % height) + grid.size[1] * (bottom + Math.floor(row / height)))
        slab.set(voxels.subarray(first, first + width), row * width)
      }
      this.mix([address, TYPES[type], width, height], target, taps, [left, front, bottom], [plane, end])
      plane = end
    }
  }

  /** A copy of a field, without the spare cells. */
  read({ size, address }: Field): Float32Array {
    const [width, length] = [size[0], rowLength(size[0])]
    const cells = new Float32Array(this.memory(), address)
    const copy = new Float32Array(voxelCount(size))
    for (let to = 0, from = layout.LEAD; to < copy.length; to += width, from += length) {
      copy.set(cells.subarray(from, from + width), to)
    }
    return copy
  }

  private memory(): ArrayBufferLike {
    return this.kernel.reserve(this.top)
  }

  /** The kernel reads and writes whole vectors, so a line is left free after each block. */
  private take(bytes: number): number {
    const address = this.top
    this.top += wholeLines(bytes) + 64
    return address
  }

  private mix(source: number[], target: Field, taps: Taps3, origin: Size3, planes: [number, number]): void {
    const { top } = this
    const tables = taps.map((axis, n) => this.table(axis, origin[n]))
    const wholes = [...source, target.address, target.size[0], target.size[1], ...tables, ...evenRun(taps[0])]
    this.start(layout.RESAMPLE, planes, wholes, [], wholeLines(4 * source[2] * (source[3] + 1)) + 128)
    this.top = top
  }

  private table(taps: Taps, origin: number): number {
    const table = this.take(taps.length * layout.TAP_BYTES)
    let next = this.take(4 * taps.reduce((count, { weights }) => count + weights.length, 0))
    const [wholes, floats] = [new Int32Array(this.memory()), new Float32Array(this.memory())]
    taps.forEach(({ first, weights }, n) => {
      wholes.set([first - origin, weights.length, next], (table + n * layout.TAP_BYTES) / 4)
      floats.set(weights, next / 4)
      next += 4 * weights.length
    })
    return table
  }

  private start(
    step: number,
    planes: [number, number],
    wholes: readonly number[],
    floats: readonly number[],
    scratchBytes: number
  ): void {
    const memory = this.kernel.reserve(this.top + this.kernel.threads * scratchBytes)
    new Int32Array(memory, layout.STEP, 1)[0] = step
    new Int32Array(memory, layout.WHOLES, wholes.length).set(wholes)
    new Float32Array(memory, layout.FLOATS, floats.length).set(floats)
    this.kernel.run(planes, this.top, scratchBytes)
  }
}

/** The outputs about the middle whose weights are the same, each one input further on. Four are then done at once. */
function evenRun(taps: Taps): [from: number, to: number] {
  const middle = taps.length >> 1
  const { first, weights } = taps[middle]
  const isEven = (n: number): boolean =>
    taps[n]?.first === first + n - middle && taps[n].weights.every((weight, tap) => weight === weights[tap])
  let [from, to] = [middle, middle + 1]
  while (isEven(from - 1)) from--
  while (isEven(to)) to++
  return [from, to]
}
