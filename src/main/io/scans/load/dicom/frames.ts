import { InputError } from '../../../../../shared/errors'
import { damaged, explainRead } from '../../../files/faults'
import { swapBytes } from '../samples'
import type { FrameSource } from './frame-bytes'
import { frameValues, valueCount, type FrameRequest, type FrameValues } from './frame-values'
import { decodeLosslessJpeg, LOSSLESS_PROCESS } from './jpeg-lossless'
import { decodeJpegBatch } from './jpeg-lossy'
import { readJpegHeader, type JpegHeader } from './jpeg-markers'
import { CodecError, type PixelFormat, type Pixels } from './pixel-format'
import { decodeRle } from './rle'
import { valuesIn, type Scratch } from '../scratch'
import { decodeJpeg2000, decodeJpegLs } from './wasm-codecs'

export type FrameResult = FrameValues | { readonly failure: string }

function plainPixels(data: Buffer, format: PixelFormat): Pixels {
  const width = format.bitsAllocated / 8
  const bytes = format.bigEndian ? Buffer.from(data) : data
  if (format.bigEndian) swapBytes(bytes, width)
  const layout = format.photometric.endsWith('_422') ? 'paired' : format.planar ? 'planar' : 'interleaved'
  return { bytes, width, layout }
}

const DECODERS = { none: plainPixels, rle: decodeRle, 'jpeg-ls': decodeJpegLs, 'jpeg-2000': decodeJpeg2000 }

function failureOf({ format }: FrameRequest, error: unknown): FrameResult {
  const { name } = format.file
  const explained = error instanceof CodecError ? damaged(name, error.message) : explainRead(name, error)
  if (explained instanceof InputError) return { failure: explained.message }
  throw explained
}

interface WaitingJpeg {
  readonly index: number
  readonly request: FrameRequest
  readonly data: Buffer
  readonly header: JpegHeader
  readonly finish: (pixels: Pixels) => FrameValues
}

async function decodeWaiting(batch: readonly WaitingJpeg[], results: FrameResult[]): Promise<void> {
  const [{ header, request, index: first }] = batch
  try {
    const frames = await decodeJpegBatch(
      batch.map(({ data }) => data),
      header,
      request.format
    )
    batch.forEach((waiting, n) => (results[waiting.index] = waiting.finish(frames[n])))
  } catch (error) {
    if (batch.length === 1) results[first] = failureOf(request, error)
    // One by one, so that the message names the right file.
    else for (const waiting of batch) await decodeWaiting([waiting], results)
  }
}

/** Decodes DICOM frames. A frame whose file is at fault gives a message in place of values, which are in `output`. */
export async function decodeFrames(
  requests: readonly FrameRequest[],
  source: FrameSource,
  output: Scratch
): Promise<FrameResult[]> {
  const results: FrameResult[] = []
  const waiting = new Map<string, WaitingJpeg[]>()
  output.bytes(4 * requests.reduce((sum, request) => sum + valueCount(request), 0))
  let filled = 0
  for (const [index, request] of requests.entries()) {
    const { format } = request
    const room = valuesIn(output.buffer, filled, valueCount(request))
    const finish = (pixels: Pixels): FrameValues => frameValues(pixels, request, room)
    filled += valueCount(request)
    try {
      const data = source.read(format, request.frame)
      if (format.codec !== 'jpeg-lossless' && format.codec !== 'jpeg-lossy') {
        results[index] = finish(await DECODERS[format.codec](data, format))
        continue
      }
      // The stream's own marker decides, since files are sometimes labelled with the other JPEG.
      const header = readJpegHeader(data, format)
      if (header.process === LOSSLESS_PROCESS && format.channels === 1) {
        results[index] = finish(decodeLosslessJpeg(data, header, format))
        continue
      }
      const kind = [
        header.process,
        header.precision,
        format.columns,
        format.rows,
        format.channels,
        format.photometric
      ].join()
      waiting.set(kind, [...(waiting.get(kind) ?? []), { index, request, data: Buffer.from(data), header, finish }])
    } catch (error) {
      results[index] = failureOf(request, error)
    }
  }
  for (const batch of waiting.values()) await decodeWaiting(batch, results)
  return results
}
