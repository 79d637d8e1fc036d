import { VOXEL_ARRAYS, voxelTypeOf, type Voxels, type VoxelType } from '../../../../shared/volume/volume'
import type { Samples } from './samples'

/** What decides the type that a run of values needs. */
export interface ValueSpan {
  readonly low: number
  readonly high: number
  readonly whole: boolean
}

export function narrowestType({ low, high, whole }: ValueSpan): VoxelType {
  if (!whole) return 'float32'
  if (low >= 0 && high <= 255) return 'uint8'
  if (low >= -32768 && high <= 32767) return 'int16'
  return low >= 0 && high <= 65535 ? 'uint16' : 'float32'
}

export function spanOf(values: Samples): ValueSpan {
  let low = Infinity
  let high = -Infinity
  let whole = true
  for (let index = 0; index < values.length; index++) {
    const value = values[index]
    if (value < low) low = value
    if (value > high) high = value
    if (value !== Math.floor(value)) whole = false
  }
  return { low, high, whole }
}

/** One array, filled part by part, that moves to a wider type only once a value needs it. */
export class VoxelStore {
  private array: Voxels | undefined
  private filled = 0
  private span: ValueSpan = { low: Infinity, high: -Infinity, whole: true }

  constructor(private readonly count: number) {}

  put(offset: number, values: Samples, span = spanOf(values)): void {
    const { low, high, whole } = this.span
    this.span = { low: Math.min(low, span.low), high: Math.max(high, span.high), whole: whole && span.whole }
    this.array = this.widened(narrowestType(this.span))
    this.array.set(values, offset)
    this.filled = Math.max(this.filled, offset + values.length)
  }

  get voxels(): Voxels {
    return this.array ?? new Uint8Array(this.count)
  }

  /** Whether whole numbers were put that float32 cannot tell from their neighbours. */
  get roundedWholeNumbers(): boolean {
    return this.span.whole && Math.max(-this.span.low, this.span.high) > 2 ** 24
  }

  private widened(type: VoxelType): Voxels {
    const old = this.array
    if (old && voxelTypeOf(old) === type) return old
    // No value so far is negative, so the same bits serve.
    if (old instanceof Int16Array && type === 'uint16') return new Uint16Array(old.buffer)
    const wider = new VOXEL_ARRAYS[type](this.count)
    if (old) wider.set(old.subarray(0, this.filled))
    return wider
  }
}

export const ROUNDED_NOTICE = 'The values were rounded to 32-bit floating point, which keeps about 7 digits.'
