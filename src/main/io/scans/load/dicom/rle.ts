import { CodecError, type PixelFormat } from './pixel-format'

const [SHORT, LONG] = [3, 4]
const PACKBITS = 32773
const RLE_HEADER_BYTES = 64

/**
 * An RLE frame (PS3.5 annex G) as a TIFF with a row for each segment: for each byte of each channel, high byte first.
 * Both are PackBits, which ITK's TIFF reader unpacks some forty times as fast as its DICOM reader.
 */
export function rleAsTiff(data: Buffer, { columns, rows, channels, bitsAllocated }: PixelFormat): Buffer {
  const segments = (channels * bitsAllocated) / 8
  if (data.length < RLE_HEADER_BYTES || data.readUInt32LE(0) !== segments)
    throw new CodecError('its RLE header is wrong')
  if (columns * rows * segments > data.length * 64) throw new CodecError('its RLE data end early')
  const starts = Array.from({ length: segments }, (_, n) => data.readUInt32LE(4 + 4 * n))
  const lengths = starts.map((start, n) => (starts[n + 1] ?? data.length) - start)
  if (lengths.some((length) => length <= 0)) throw new CodecError('its RLE data end early')

  const head = Buffer.alloc(256)
  // Width, height, bits, compression, greys, the strips' starts, a row for each strip, the strips' lengths.
  // prettier-ignore
  const fields = [
    [256, LONG, columns * rows], [257, LONG, segments], [258, SHORT, 8], [259, SHORT, PACKBITS], [262, SHORT, 1],
    [273, LONG, ...starts.map((start) => head.length + start)], [278, LONG, 1], [279, LONG, ...lengths]
  ]
  head.write('II*\0\x08', 'latin1')
  head.writeUInt16LE(fields.length, 8)
  let free = 128
  fields.forEach(([tag, type, ...values], n) => {
    const at = head.writeUInt32LE(values.length, head.writeUInt16LE(type, head.writeUInt16LE(tag, 10 + 12 * n)))
    head.writeUInt32LE(values.length > 1 ? free : values[0], at)
    if (values.length > 1) for (const value of values) free = head.writeUInt32LE(value, free)
  })
  return Buffer.concat([head, data])
}

/** Puts the unpacked segments' bytes together again, as little-endian samples with a pixel's channels together. */
export function joinSegments(segments: Uint8Array, width: number, pixels: number, bytes: Uint8Array): Uint8Array {
  const stride = segments.length / pixels
  for (let segment = 0; segment < stride; segment++) {
    let to = segment - (segment % width) + (width - 1 - (segment % width))
    for (let from = segment * pixels, end = from + pixels; from < end; from++, to += stride) bytes[to] = segments[from]
  }
  return bytes
}
