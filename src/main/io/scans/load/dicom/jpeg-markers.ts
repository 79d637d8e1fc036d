import { CodecError, type PixelFormat } from './pixel-format'

const START_OF_SCAN = 0xda
const NOT_FRAME_HEADERS = [0xc4, 0xc8, 0xcc]
const JPEG_LS_FRAME = 0xf7

/** The segments before a JPEG or JPEG-LS stream's first scan (ITU-T T.81 annex B). */
export interface JpegHeader {
  /** The frame header's marker, which names the process. */
  readonly process: number
  readonly precision: number
  readonly segments: readonly { readonly marker: number; readonly body: Buffer }[]
  readonly scanHeader: Buffer
  readonly scanStart: number
}

/** Refuses a stream that is cut short, or whose size is not the DICOM header's, before a codec allocates for it. */
export function readJpegHeader(data: Buffer, format: PixelFormat): JpegHeader {
  const segments: { marker: number; body: Buffer }[] = []
  let at = 2
  while (segments.at(-1)?.marker !== START_OF_SCAN) {
    while (data[at] === 0xff && data[at + 1] === 0xff) at++
    if (at + 4 > data.length || data[at] !== 0xff) throw new CodecError('its JPEG header is broken')
    const end = at + 2 + data.readUInt16BE(at + 2)
    segments.push({ marker: data[at + 1], body: data.subarray(at + 4, end) })
    at = end
  }
  const frame = segments.find(
    ({ marker }) => marker === JPEG_LS_FRAME || (marker >> 4 === 0xc && !NOT_FRAME_HEADERS.includes(marker))
  )
  if (!frame || frame.body.length < 9) throw new CodecError('its JPEG header is broken')
  const { marker, body } = frame
  checkFrameSize(format, body.readUInt16BE(3), body.readUInt16BE(1) || format.rows, body[5])
  if (body[0] < 2 || body[0] > 16) throw new CodecError(`its JPEG data claim ${body[0]} bits`)
  return {
    process: marker,
    precision: body[0],
    segments,
    scanHeader: segments[segments.length - 1].body,
    scanStart: at
  }
}

export function checkFrameSize(format: PixelFormat, columns: number, rows: number, channels: number): void {
  if (columns === format.columns && rows === format.rows && channels === format.channels) return
  throw new CodecError(
    `its compressed image is ${columns}x${rows}x${channels}, and its header says ` +
      `${format.columns}x${format.rows}x${format.channels}`
  )
}
