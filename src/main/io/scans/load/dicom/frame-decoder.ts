import type { Reader } from '../choose-reader'
import { ItkReader, type Pipeline } from '../itk'
import { swapBytes } from '../samples'
import { Scratch } from '../scratch'
import { bytesForBits, loneFrameFile, UNCOMPRESSED, type FrameLayout } from './lone-frame'
import { CodecError, type PixelFormat, type Pixels } from './pixel-format'
import { joinSegments, rleAsTiff } from './rle'
import { HTJ2K, jpeg2000Layout, jpegLayout } from './stream-headers'

/** Where data are wrong or missing, the codecs print this, fill in the rest, and report success. */
const DAMAGE = /corrupt|premature|not enough data|error/i

/** Turns stored frames into samples. It holds ITK's readers, and with them their memory. */
export class FrameDecoder {
  private readonly readers = new Map<Pipeline, ItkReader>()
  private readonly scratch = new Scratch()

  /** Calls `use` with pixels that last only for that call. */
  async decode<T>(data: Buffer, format: PixelFormat, reader: Reader, use: (pixels: Pixels) => T): Promise<T> {
    const { codec, columns, rows, channels, photometric, bitsAllocated } = format
    const width = bytesForBits(bitsAllocated)
    const run = async (
      name: string,
      pipeline: Pipeline,
      file: () => Buffer,
      sampleBytes: number,
      pixels: (bytes: Uint8Array) => Pixels
    ): Promise<T> => {
      const itk = await ItkReader.open(pipeline)
      this.readers.set(pipeline, itk)
      const bytes = itk.read(file())?.bytes
      if (bytes?.length === columns * rows * channels * sampleBytes && !DAMAGE.test(itk.complaints))
        return use(pixels(bytes))
      throw new CodecError(`its ${name} data cannot be decoded`)
    }
    const viaDicom = (name: string, frame: Buffer, layout: FrameLayout, more?: Partial<Pixels>): Promise<T> => {
      const width = bytesForBits(layout.bits)
      const [pipeline, file] =
        layout.syntax === HTJ2K
          ? (['htj2k', () => frame] as const)
          : (['gdcm', () => loneFrameFile(frame, layout)] as const)
      return run(name, pipeline, file, width, (bytes) => ({ bytes, width, layout: 'interleaved', ...more }))
    }

    if (codec === 'jpeg') {
      const layout = jpegLayout(data, format)
      return viaDicom('JPEG', data, layout, { rgb: layout.photometric === photometric })
    }
    if (codec === 'jpeg-2000') {
      const layout = jpeg2000Layout(data, format)
      return viaDicom('JPEG 2000', layout.stream, layout, { bits: layout.bits, rgb: /^YBR_[RI]CT$/.test(photometric) })
    }
    if (codec === 'rle') {
      return run(
        'RLE',
        'tiff',
        () => rleAsTiff(data, format),
        width,
        (segments) => {
          const bytes = joinSegments(segments, width, columns * rows, this.scratch.bytes(segments.length))
          return { bytes, width, layout: 'interleaved' }
        }
      )
    }
    const bytes = format.bigEndian ? Buffer.from(data) : data
    if (format.bigEndian) swapBytes(bytes, width)
    if (reader === 'itk-wasm') return viaDicom('pixel', bytes, { ...format, syntax: UNCOMPRESSED, bits: bitsAllocated })
    return use({
      bytes,
      width,
      layout: photometric.endsWith('_422') ? 'paired' : format.planar ? 'planar' : 'interleaved'
    })
  }
}
