import { bytesOf } from '../samples'
import { readWithItk } from '../itk'
import type { JpegHeader } from './jpeg-markers'
import { CodecError, type PixelFormat, type Pixels } from './pixel-format'

const SECONDARY_CAPTURE = '1.2.840.10008.5.1.4.1.1.7.3'
const SYNTAXES: Record<number, string | undefined> = { 0xc0: '50', 0xc1: '51', 0xc2: '55', 0xc3: '57' }

const words = (...values: number[]): Buffer => bytesOf(Uint16Array.from(values))
const evenLength = (bytes: Buffer): Buffer => Buffer.concat([bytes], bytes.length + (bytes.length % 2))

function element(group: number, number: number, vr: string, value: string | number): Buffer {
  const pad = vr === 'UI' ? '\0' : ' '
  const bytes = typeof value === 'number' ? words(value) : Buffer.from(value.length % 2 ? value + pad : value)
  return Buffer.concat([words(group, number), Buffer.from(vr), words(bytes.length), bytes])
}

function item(bytes: Buffer): Buffer[] {
  return [words(0xfffe, 0xe000, bytes.length, bytes.length >>> 16), bytes]
}

/** The least DICOM file that holds these frames: no geometry, rescale or sign, which itk-wasm would act on. */
function wrap(frames: readonly Buffer[], { process, precision }: JpegHeader, format: PixelFormat): Buffer {
  const syntax = element(2, 0x10, 'UI', `1.2.840.10008.1.2.4.${SYNTAXES[process] ?? '51'}`)
  return Buffer.concat([
    Buffer.alloc(128),
    Buffer.from('DICM\x02\0\0\0UL\x04\0'),
    words(syntax.length, 0),
    syntax,
    element(8, 0x16, 'UI', SECONDARY_CAPTURE),
    element(0x28, 2, 'US', format.channels),
    element(0x28, 4, 'CS', format.channels === 1 ? 'MONOCHROME2' : format.photometric),
    element(0x28, 6, 'US', 0),
    element(0x28, 8, 'IS', String(frames.length)),
    element(0x28, 0x10, 'US', format.rows),
    element(0x28, 0x11, 'US', format.columns),
    element(0x28, 0x100, 'US', precision > 8 ? 16 : 8),
    element(0x28, 0x101, 'US', precision),
    element(0x28, 0x102, 'US', precision - 1),
    element(0x28, 0x103, 'US', 0),
    words(0x7fe0, 0x10, 0x424f, 0, 0xffff, 0xffff),
    ...[Buffer.alloc(0), ...frames].map(evenLength).flatMap(item),
    words(0xfffe, 0xe0dd, 0, 0)
  ])
}

/** Decodes JPEG frames of one kind (8 or 12 bits, grey or colour) in one call of itk-wasm, since each call is slow to start. */
export async function decodeJpegBatch(
  frames: readonly Buffer[],
  header: JpegHeader,
  format: PixelFormat
): Promise<Pixels[]> {
  // The codec would fill in the rest of a stream that ends early.
  if (frames.some((frame) => !frame.includes('\xff\xd9', header.scanStart, 'latin1'))) {
    throw new CodecError('its JPEG data end early')
  }
  const data = (await readWithItk('gdcm', wrap(frames, header, format)))?.data
  const width = header.precision > 8 ? 2 : 1
  const length = format.columns * format.rows * format.channels * width
  if (data?.byteLength !== length * frames.length) throw new CodecError('its JPEG data cannot be decoded')
  return frames.map((_, index) => {
    const bytes = bytesOf(data).subarray(index * length, (index + 1) * length)
    return { bytes, width, layout: 'interleaved', rgb: true }
  })
}
