import { createRequire } from 'node:module'
import { builtFile } from '../../../../paths'
import { checkFrameSize, readJpegHeader } from './jpeg-markers'
import { CodecError, type PixelFormat, type Pixels } from './pixel-format'

/** The interface of Cornerstone's builds of OpenJPEG and CharLS. */
interface Decoder {
  getEncodedBuffer(length: number): Uint8Array
  decode(): void
  getDecodedBuffer(): Uint8Array
  getFrameInfo(): { bitsPerSample: number }
  getInterleaveMode?(): number
}
type Printer = (line: string) => void
type CodecModule = (options: { print: Printer; printErr: Printer }) => Promise<Record<string, new () => Decoder>>

const CODECS = {
  'JPEG 2000': { module: 'openjpeg.cjs', decoder: 'J2KDecoder' },
  'JPEG-LS': { module: 'charls.cjs', decoder: 'JpegLSDecoder' }
}
const loaded = new Map<string, { decoder: Decoder; errors: string[] }>()

async function decodeWith(name: keyof typeof CODECS, data: Buffer, format: PixelFormat): Promise<Pixels> {
  let codec = loaded.get(name)
  if (!codec) {
    const errors: string[] = []
    // OpenJPEG's wrapper tells of a failure only by printing it.
    const print: Printer = (line) => void (line.includes('[ERROR]') && errors.push(line))
    const start = createRequire(import.meta.url)(builtFile('main', 'codecs', CODECS[name].module)) as CodecModule
    const module = await start({ print, printErr: print })
    codec = { decoder: new module[CODECS[name].decoder](), errors }
  }
  // A decoder that has failed is in no known state, so it is kept only after a success.
  loaded.delete(name)
  const { decoder, errors } = codec
  const failure = (): CodecError => new CodecError(`its ${name} data cannot be decoded`)
  try {
    decoder.getEncodedBuffer(data.length).set(data)
    decoder.decode()
  } catch {
    throw failure()
  }
  const bits = decoder.getFrameInfo().bitsPerSample
  const width = Math.ceil(bits / 8)
  const { buffer, byteOffset, byteLength } = decoder.getDecodedBuffer()
  if (errors.length > 0 || width > 2 || byteLength !== format.columns * format.rows * format.channels * width) {
    throw failure()
  }
  loaded.set(name, codec)
  const layout = decoder.getInterleaveMode?.() === 0 ? 'planar' : 'interleaved'
  return { bytes: new Uint8Array(buffer, byteOffset, byteLength), width, layout, bits }
}

/** The pixels are a view of the codec's memory, and last until its next call. */
export async function decodeJpegLs(data: Buffer, format: PixelFormat): Promise<Pixels> {
  readJpegHeader(data, format)
  return { ...(await decodeWith('JPEG-LS', data, format)), bits: undefined }
}

const START_AND_SIZE_MARKERS = Buffer.of(0xff, 0x4f, 0xff, 0x51)

/** Also High-Throughput JPEG 2000. The pixels are a view of the codec's memory, and last until its next call. */
export async function decodeJpeg2000(data: Buffer, format: PixelFormat): Promise<Pixels> {
  const start = data.indexOf(START_AND_SIZE_MARKERS)
  const stream = data.subarray(Math.max(start, 0))
  if (start < 0 || stream.length < 45) throw new CodecError('its JPEG 2000 header is broken')
  const [right, bottom, left, top] = [8, 12, 16, 20].map((at) => stream.readUInt32BE(at))
  checkFrameSize(format, right - left, bottom - top, stream.readUInt16BE(40))
  if (stream[43] !== 1 || stream[44] !== 1) throw new CodecError('its JPEG 2000 image is subsampled')
  return { ...(await decodeWith('JPEG 2000', stream, format)), rgb: /^YBR_[RI]CT$/.test(format.photometric) }
}
