import { CodecError, type Pixels, type PixelFormat } from './pixel-format'
import { Scratch } from '../scratch'

const scratch = new Scratch()

/** DICOM's RLE (PS3.5 annex G): for each byte of each channel, high byte first, one PackBits segment. */
export function decodeRle(data: Buffer, { columns, rows, channels, bitsAllocated }: PixelFormat): Pixels {
  const width = bitsAllocated / 8
  const stride = channels * width
  if (data.length < 64 || data.readUInt32LE(0) !== stride) throw new CodecError('its RLE header is wrong')
  if (columns * rows * stride > data.length * 64) throw new CodecError('its RLE data end early')
  const bytes = scratch.bytes(columns * rows * stride)
  for (let segment = 0; segment < stride; segment++) {
    const end = segment + 1 < stride ? data.readUInt32LE(8 + 4 * segment) : data.length
    const first = segment - (segment % width) + (width - 1 - (segment % width))
    unpack(data.subarray(data.readUInt32LE(4 + 4 * segment), end), bytes, first, stride)
  }
  return { bytes, width, layout: 'interleaved' }
}

function unpack(packed: Uint8Array, bytes: Uint8Array, first: number, stride: number): void {
  const length = bytes.length
  let from = 0
  let to = first
  while (to < length && from < packed.length) {
    const code = packed[from++]
    if (code < 128) {
      for (const end = Math.min(from + code + 1, packed.length); from < end && to < length; to += stride) {
        bytes[to] = packed[from++]
      }
    } else if (code > 128 && from < packed.length) {
      const value = packed[from++]
      for (const end = Math.min(to + (257 - code) * stride, length); to < end; to += stride) bytes[to] = value
    }
  }
  if (to < length) throw new CodecError('its RLE data end early')
}
