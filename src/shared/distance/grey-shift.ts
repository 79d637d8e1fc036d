import { inParts } from '../volume/parts'
import type { Range, Voxels } from '../volume/volume'

/** Greys that are how far each value, clamped to the range, lies from `zero`, which is one of the range's ends. */
export interface GreyShift {
  readonly voxels: Voxels
  readonly zero: number
  readonly range: Range
  /** False if no value lies outside the range. */
  readonly clamps: boolean
}

/** float32 holds every whole number up to this. */
const EXACT_IN_FLOAT32 = 2 ** 24

/** Infinite unless the greys are whole numbers. */
function wholeSpanOf({ voxels, range: [low, high] }: GreyShift): number {
  return !(voxels instanceof Float32Array) && Number.isInteger(low) && Number.isInteger(high) ? high - low : Infinity
}

/** Whether it takes 16-bit values to 16-bit greys. The tile kernel can do those itself, in float32 and without rounding. */
export function isOfWords(shift: GreyShift): boolean {
  const isExact = shift.range.every((end) => Math.abs(end) <= EXACT_IN_FLOAT32)
  return shift.voxels.BYTES_PER_ELEMENT === 2 && wholeSpanOf(shift) < 2 ** 16 && isExact
}

/** `inPlace` lets it overwrite the values, where the greys are of their size. */
export function shiftedGreys(shift: GreyShift, inPlace: boolean): Voxels {
  const { voxels, zero, clamps } = shift
  const [low, high] = shift.range
  const span = wholeSpanOf(shift)
  const Greys = span < 2 ** 8 && voxels instanceof Uint8Array ? Uint8Array : span < 2 ** 16 ? Uint16Array : Float32Array
  const grey =
    inPlace && Greys.BYTES_PER_ELEMENT === voxels.BYTES_PER_ELEMENT
      ? new Greys(voxels.buffer as ArrayBuffer, voxels.byteOffset, voxels.length)
      : new Greys(voxels.length)
  const inPairs =
    !clamps && grey instanceof Uint16Array && voxels.BYTES_PER_ELEMENT === 2 && voxels.byteOffset % 4 === 0
  const paired = inPairs ? voxels.length - (voxels.length % 2) : 0
  if (inPairs) measurePairs(voxels, grey, zero, zero === low ? 1 : -1)
  inParts(voxels.length - paired, (start, end) =>
    measurePart(voxels, grey, paired + start, paired + end, zero, low, high)
  )
  return grey
}

/** The usual case of a CT, two 16-bit values at a time. All lie on one `side` of `zero`, so neither borrows from the other. */
function measurePairs(voxels: Voxels, grey: Uint16Array, zero: number, side: 1 | -1): void {
  const from = new Int32Array(voxels.buffer, voxels.byteOffset, voxels.length >> 1)
  const to = new Int32Array(grey.buffer, grey.byteOffset, from.length)
  const bias = voxels instanceof Int16Array ? 0x8000 : 0
  const twice = (value: number): number => Math.imul(value, 0x10001)
  inParts(from.length, (start, end) => measurePairsPart(from, to, start, end, twice(bias), twice(zero + bias), side))
}

// prettier-ignore
function measurePairsPart(from: Int32Array, to: Int32Array, start: number, end: number, bias: number, zero: number, side: number): void {
  for (let pair = start; pair < end; pair++) to[pair] = Math.imul(((from[pair] ^ bias) - zero) | 0, side)
}

// prettier-ignore
function measurePart(voxels: Voxels, grey: Voxels, start: number, end: number, zero: number, low: number, high: number): void {
  for (let voxel = start; voxel < end; voxel++) {
    const value = voxels[voxel]
    grey[voxel] = Math.abs((value < low ? low : value > high ? high : value) - zero)
  }
}
