// A compressed frame's own header says how it is stored: files are sometimes labelled with another JPEG, or other bits.
// A stream that is cut short, or of another size than the file says, is refused here, before a codec allocates for it.
import type { FrameLayout } from './lone-frame'
import { CodecError, CodecLimit, type PixelFormat } from './pixel-format'

const START_OF_SCAN = 0xda
const END_OF_IMAGE = Buffer.of(0xff, 0xd9)
/** For each kind of frame header (ITU-T T.81 table B.1, and T.87), the transfer syntax that holds it. */
const JPEG_SYNTAXES: Record<number, string | undefined> = {
  0xc0: '.4.50',
  0xc1: '.4.51',
  0xc2: '.4.55',
  0xc3: '.4.57',
  0xf7: '.4.81'
}
const OTHER_JPEGS = [0xc5, 0xc6, 0xc7, 0xc9, 0xca, 0xcb, 0xcd, 0xce, 0xcf]
const START_AND_SIZE_MARKERS = Buffer.of(0xff, 0x4f, 0xff, 0x51)
/** OpenJPEG's limit. */
const MOST_JPEG_2000_BITS = 31
const HIGH_THROUGHPUT_CAPABILITY = 0x4000
export const HTJ2K = '.4.203'

function checkSize(format: PixelFormat, columns: number, rows: number, channels: number): void {
  if (columns === format.columns && rows === format.rows && channels === format.channels) return
  throw new CodecError(
    `its compressed image is ${columns}x${rows}x${channels}, and its header says ` +
      `${format.columns}x${format.rows}x${format.channels}`
  )
}

/** For JPEG and JPEG-LS. */
export function jpegLayout(data: Buffer, format: PixelFormat): FrameLayout {
  let frame: { syntax: string; body: Buffer } | undefined
  let at = 2
  for (let marker = 0; marker !== START_OF_SCAN;) {
    while (data[at] === 0xff && data[at + 1] === 0xff) at++
    if (at + 4 > data.length || data[at] !== 0xff) throw new CodecError('its JPEG header is broken')
    marker = data[at + 1]
    const [syntax, end] = [JPEG_SYNTAXES[marker], at + 2 + data.readUInt16BE(at + 2)]
    if (OTHER_JPEGS.includes(marker)) throw new CodecLimit('its JPEG is hierarchical or arithmetic-coded')
    if (syntax) frame ??= { syntax, body: data.subarray(at + 4, end) }
    at = end
  }
  if (!frame || frame.body.length < 9) throw new CodecError('its JPEG header is broken')
  const { syntax, body } = frame
  checkSize(format, body.readUInt16BE(3), body.readUInt16BE(1) || format.rows, body[5])
  if (body[0] < 2 || body[0] > 16) throw new CodecError(`its JPEG data claim ${body[0]} bits`)
  if (data.lastIndexOf(END_OF_IMAGE) < at) throw new CodecError('its JPEG data end early')
  return { ...format, syntax, bits: body[0], photometric: syntax === '.4.81' ? 'RGB' : format.photometric }
}

/** Also for High-Throughput JPEG 2000. `stream` is without any JP2 boxes before it. */
export function jpeg2000Layout(data: Buffer, format: PixelFormat): FrameLayout & { stream: Buffer } {
  const start = data.indexOf(START_AND_SIZE_MARKERS)
  const stream = data.subarray(Math.max(start, 0))
  if (start < 0 || stream.length < 45) throw new CodecError('its JPEG 2000 header is broken')
  const [right, bottom, left, top] = [8, 12, 16, 20].map((at) => stream.readUInt32BE(at))
  checkSize(format, right - left, bottom - top, stream.readUInt16BE(40))
  if (stream[43] !== 1 || stream[44] !== 1) throw new CodecLimit('its JPEG 2000 image is subsampled')
  const end = stream.lastIndexOf(END_OF_IMAGE)
  if (end < 45) throw new CodecError('its JPEG 2000 data end early')
  const syntax = stream.readUInt16BE(6) & HIGH_THROUGHPUT_CAPABILITY ? HTJ2K : '.4.91'
  const [bits, signed] = [(stream[42] & 0x7f) + 1, stream[42] > 0x7f]
  if (bits > MOST_JPEG_2000_BITS)
    throw new CodecLimit(
      `its JPEG 2000 data have ${bits} bits, and ${MOST_JPEG_2000_BITS} are the most that are decoded`
    )
  return { ...format, syntax, bits, signed, photometric: 'RGB', stream: stream.subarray(0, end + 2) }
}
