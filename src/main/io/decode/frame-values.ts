import type { IndexRange } from '../../../shared/volume/crop'
import { VOXEL_ARRAYS, type Voxels } from '../../../shared/volume/volume'
import { greyOf, samplesIn, type Samples, type SampleType } from '../voxels/samples'
import { narrowestType, spanOf, type ValueSpan } from '../voxels/voxel-store'
import type { PixelFormat, Pixels } from './pixel-format'

/** A frame, or a part of one, to decode. */
export interface FrameRequest {
  readonly format: PixelFormat
  readonly frame: number
  readonly slope: number
  readonly intercept: number
  readonly columns: IndexRange
  readonly rows: IndexRange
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
  return new Int32Array(count).map((_, pixel) => {
    const at = layout === 'paired' ? 2 * pixel - (pixel % 2) : pixel * step
    return brightness ? samples[at] : greyOf(samples[at], samples[at + next], samples[at + 2 * next])
  })
}

let scratch = new Int32Array(0)

/** The part's stored values, without the unused bits, where old files keep overlays, and with their sign. */
function storedValues(
  pixels: Pixels,
  { format, columns, rows }: FrameRequest
): { stored: Int32Array | Float64Array; span: ValueSpan } {
  const samples = greysOf(pixels, format)
  const width = columns[1] - columns[0]
  const count = width * (rows[1] - rows[0])
  const bits = Math.min(format.bitsStored, pixels.bits ?? 32)
  if (format.numbers === 'float' || (format.numbers === 'unsigned' && bits === 32)) {
    const stored = new Float64Array(count).map(
      (_, n) => samples[(rows[0] + Math.floor(n / width)) * format.columns + columns[0] + (n % width)]
    )
    return { stored, span: spanOf(stored) }
  }
  if (scratch.length !== count) scratch = new Int32Array(count)
  const stored = scratch
  const up = 31 - (format.codec === 'none' ? format.highBit : bits - 1)
  const down = 32 - bits
  const mask = format.numbers === 'signed' ? -1 : 2 ** bits - 1
  let low = 0x7fffffff
  let high = -0x80000000
  for (let row = rows[0], filled = 0; row < rows[1]; row++) {
    for (let at = row * format.columns + columns[0], end = at + width; at < end; at++) {
      const value = ((samples[at] << up) >> down) & mask
      stored[filled++] = value
      if (value < low) low = value
      if (value > high) high = value
    }
  }
  return { stored, span: { low, high, whole: true } }
}

/**
 * Padding below the image is harmless, and stays. Padding in the top quarter of the stored range would pass for metal
 * or contrast, so it is set to the frame's least value.
 */
function settlePadding(
  stored: Int32Array | Float64Array,
  span: ValueSpan,
  format: PixelFormat
): { value: number; lowered: boolean } | undefined {
  if (!format.padding) return undefined
  const [from, to] = format.padding
  if (span.low >= from && span.low <= to && from <= 0) return { value: span.low, lowered: false }
  const top = format.numbers === 'signed' ? 2 ** (format.bitsStored - 2) : 0.75 * 2 ** format.bitsStored
  if (from < top || span.high < from || format.photometric === 'MONOCHROME1') return undefined
  const least = span.low < from ? span.low : 0
  let found = false
  for (let n = 0; n < stored.length; n++) {
    if (stored[n] < from || stored[n] > to) continue
    stored[n] = least
    found = true
  }
  return found ? { value: from, lowered: true } : undefined
}

/** The rescaled values of the requested part, in the narrowest type that holds them. */
export function frameValues(pixels: Pixels, request: FrameRequest): FrameValues {
  const { slope, intercept } = request
  const { stored, span: before } = storedValues(pixels, request)
  const padding = settlePadding(stored, before, request.format)
  const { low, high, whole } = padding?.lowered ? spanOf(stored) : before
  const ends = [low * slope + intercept, high * slope + intercept]
  const span = {
    low: Math.min(...ends),
    high: Math.max(...ends),
    whole: whole && Number.isInteger(slope) && Number.isInteger(intercept)
  }
  const values = new VOXEL_ARRAYS[narrowestType(span)](stored.length)
  for (let n = 0; n < values.length; n++) values[n] = stored[n] * slope + intercept
  return { values, span, padding: padding && { ...padding, value: padding.value * slope + intercept } }
}
