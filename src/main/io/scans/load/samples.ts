import type { Voxels } from '../../../../shared/volume/volume'

/** The array for each type of number that files hold. 64-bit integers are read as doubles. */
const SAMPLE_ARRAYS = {
  uint8: Uint8Array,
  int8: Int8Array,
  uint16: Uint16Array,
  int16: Int16Array,
  uint32: Uint32Array,
  int32: Int32Array,
  uint64: BigUint64Array,
  int64: BigInt64Array,
  float32: Float32Array,
  float64: Float64Array
} as const
export type SampleType = keyof typeof SAMPLE_ARRAYS
export type Samples = Voxels | Int8Array | Uint32Array | Int32Array | Float64Array

export const bytesPerSample = (type: SampleType): number => SAMPLE_ARRAYS[type].BYTES_PER_ELEMENT

export function bytesOf(array: ArrayBufferView): Buffer {
  return Buffer.from(array.buffer, array.byteOffset, array.byteLength)
}

/** Turns big-endian numbers of `width` bytes into little-endian ones, in place. */
export function swapBytes(bytes: Buffer, width: number): void {
  if (width === 2) bytes.swap16()
  else if (width === 4) bytes.swap32()
  else if (width === 8) bytes.swap64()
}

/** The numbers in little-endian `bytes`: a view of them where that can be, else a copy. */
export function samplesIn(bytes: Uint8Array, type: SampleType): Samples {
  const width = bytesPerSample(type)
  const aligned = bytes.byteOffset % width === 0 ? bytes : new Uint8Array(bytes)
  const length = Math.floor(aligned.length / width)
  const view = new SAMPLE_ARRAYS[type](aligned.buffer as ArrayBuffer, aligned.byteOffset, length)
  return view instanceof BigInt64Array || view instanceof BigUint64Array ? Float64Array.from(view, Number) : view
}

/** The brightness of a colour, with the weights of ITU-R BT.601, rounded for whole-number colours. */
export function greyOf(red: number, green: number, blue: number): number {
  if (red === green && green === blue) return red
  const grey = 0.299 * red + 0.587 * green + 0.114 * blue
  return Number.isInteger(red) && Number.isInteger(green) && Number.isInteger(blue) ? Math.round(grey) : grey
}

export const COLOUR_NOTICE = 'The image is in colour, and was turned to grey.'
