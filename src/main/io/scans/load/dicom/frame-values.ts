import type { IndexRange } from '../../../../../shared/volume/crop'
import type { Voxels, VoxelType } from '../../../../../shared/volume/volume'
import type { Reader } from '../choose-reader'
import { greyOf, samplesIn, type Samples, type SampleType } from '../samples'
import { narrowestType, spanOf, type ValueSpan } from '../voxel-store'
import type { PixelFormat, Pixels } from './pixel-format'
import { Scratch } from '../scratch'

/** A frame, or a part of one, to decode. */
export interface FrameRequest {
  readonly format: PixelFormat
  readonly frame: number
  readonly slope: number
  readonly intercept: number
  readonly columns: IndexRange
  readonly rows: IndexRange
  readonly reader: Reader
}

export interface FrameValues {
  readonly values: Voxels
  readonly span: ValueSpan
  /** The rescaled padding value, if the frame has pixels of it, and whether they were set to the frame's least. */
  readonly padding?: { readonly value: number; readonly lowered: boolean }
}

function greysOf({ bytes, width, layout, rgb }: Pixels, format: PixelFormat): Samples {
  const samples = samplesIn(bytes, `${format.numbers === 'float' ? 'float' : 'uint'}${8 * width}` as SampleType)
  if (format.channels === 1) return samples
  const count = format.columns * format.rows
  const [step, next] = layout === 'planar' ? [1, count] : [format.channels, 1]
  // In YBR, the first channel is the brightness.
  const brightness = format.photometric.startsWith('YBR') && !rgb
  return new Float64Array(count).map((_, pixel) => {
    const at = layout === 'paired' ? 2 * pixel - (pixel % 2) : pixel * step
    return brightness ? samples[at] : greyOf(samples[at], samples[at + next], samples[at + 2 * next])
  })
}

/** Copies out the part's stored values, plus `shift`: with their sign, and without the unused bits, where old files keep overlays. */
function copyStored(samples: Samples, bits: number, request: FrameRequest, target: Samples, shift: number): ValueSpan {
  const { format, columns, rows } = request
  const up = 31 - (format.codec === 'none' ? format.highBit : bits - 1)
  const down = 32 - bits
  const mask = format.numbers === 'signed' ? -1 : ~(-1 << bits)
  const width = columns[1] - columns[0]
  let low = 0x7fffffff
  let high = -0x80000000
  for (let row = rows[0], filled = 0; row < rows[1]; row++) {
    for (let at = row * format.columns + columns[0], end = at + width; at < end; at++) {
      const value = ((samples[at] << up) >> down) & mask
      target[filled++] = value + shift
      if (value < low) low = value
      if (value > high) high = value
    }
  }
  return { low, high, whole: true }
}

/** As `copyStored`, for the numbers that do not fit a signed 32-bit integer. */
function copyWide(samples: Samples, { format, columns, rows }: FrameRequest, target: Float64Array): ValueSpan {
  for (let row = rows[0]; row < rows[1]; row++) {
    const start = row * format.columns
    target.set(samples.subarray(start + columns[0], start + columns[1]), (row - rows[0]) * (columns[1] - columns[0]))
  }
  return spanOf(target)
}

/**
 * Padding below the image is harmless, and stays. Padding in the top quarter of the stored range would pass for metal
 * or contrast, so it is set to the frame's least value.
 */
function mayHaveHighPadding({ high }: ValueSpan, { padding, numbers, bitsStored, photometric }: PixelFormat): boolean {
  const top = numbers === 'signed' ? 2 ** (bitsStored - 2) : 0.75 * 2 ** bitsStored
  return padding !== undefined && padding[0] >= top && high >= padding[0] && photometric !== 'MONOCHROME1'
}

/** Gives the padding value, if there was any. */
function lowerPadding(stored: Float64Array, { low }: ValueSpan, { padding }: PixelFormat): number | undefined {
  const [from, to] = padding ?? [NaN, NaN]
  let found: number | undefined
  for (let n = 0; n < stored.length; n++) {
    if (stored[n] < from || stored[n] > to) continue
    stored[n] = low < from ? low : 0
    found = from
  }
  return found
}

function rescaledSpan({ low, high, whole }: ValueSpan, { slope, intercept }: FrameRequest): ValueSpan {
  const ends = [low * slope + intercept, high * slope + intercept]
  return {
    low: Math.min(...ends),
    high: Math.max(...ends),
    whole: whole && Number.isInteger(slope) && Number.isInteger(intercept)
  }
}

function keptPadding({ low }: ValueSpan, { format, slope, intercept }: FrameRequest): FrameValues['padding'] {
  const [from, to] = format.padding ?? [NaN, NaN]
  return low >= from && low <= to && from <= 0 ? { value: low * slope + intercept, lowered: false } : undefined
}

export const valueCount = ({ columns, rows }: FrameRequest): number => (columns[1] - columns[0]) * (rows[1] - rows[0])

const scratch = new Scratch()

/** The rescaled values of the requested part, in an array from `room` of a type that holds them. */
export function frameValues(pixels: Pixels, request: FrameRequest, room: (type: VoxelType) => Voxels): FrameValues {
  const { format, slope, intercept } = request
  const samples = greysOf(pixels, format)
  const bits = Math.min(format.bitsStored, pixels.bits ?? 32)
  const wide = format.numbers === 'float' || (format.numbers === 'unsigned' && bits === 32)
  // Nearly all CT and MR needs only this one pass.
  if (!wide && slope === 1 && intercept === (intercept | 0)) {
    const values = room('int16')
    const stored = copyStored(samples, bits, request, values, intercept | 0)
    const span = rescaledSpan(stored, request)
    if (span.low >= -32768 && span.high <= 32767 && !mayHaveHighPadding(stored, format)) {
      return { values, span, padding: keptPadding(stored, request) }
    }
  }
  const stored = new Float64Array(scratch.bytes(8 * valueCount(request)).buffer, 0, valueCount(request))
  const before = wide ? copyWide(samples, request, stored) : copyStored(samples, bits, request, stored, 0)
  const lowered = mayHaveHighPadding(before, format) ? lowerPadding(stored, before, format) : undefined
  const span = rescaledSpan(lowered === undefined ? before : spanOf(stored), request)
  const values = room(narrowestType(span))
  for (let n = 0; n < values.length; n++) values[n] = stored[n] * slope + intercept
  const padding =
    lowered === undefined ? keptPadding(before, request) : { value: lowered * slope + intercept, lowered: true }
  return { values, span, padding }
}
