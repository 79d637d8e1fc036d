import { InputError } from '../../../../../shared/errors'
import { damaged, explainRead, unsupported } from '../../../files/faults'
import { valuesIn, type Scratch } from '../scratch'
import { FrameSource } from './frame-bytes'
import { FrameDecoder } from './frame-decoder'
import { frameValues, valueCount, type FrameRequest, type FrameValues } from './frame-values'
import { CodecError, CodecLimit } from './pixel-format'

export type FrameResult = FrameValues | { readonly failure: string }

function explain(name: string, error: unknown): unknown {
  if (error instanceof CodecLimit) return unsupported(name, error.message, 'Export it as uncompressed DICOM.')
  return error instanceof CodecError ? damaged(name, error.message) : explainRead(name, error)
}

/** Reads batches of DICOM frames, one batch at a time. */
export class FrameReader {
  private readonly source = new FrameSource()
  private readonly decoder = new FrameDecoder()

  /** A frame whose file is at fault gives a message in place of values, which are in `output`. */
  async read(requests: readonly FrameRequest[], output: Scratch): Promise<FrameResult[]> {
    const results: FrameResult[] = []
    output.bytes(4 * requests.reduce((sum, request) => sum + valueCount(request), 0))
    let filled = 0
    for (const request of requests) {
      const { format, frame, reader } = request
      const room = valuesIn(output.buffer, filled, valueCount(request))
      filled += valueCount(request)
      try {
        const data = this.source.read(format, frame)
        results.push(await this.decoder.decode(data, format, reader, (pixels) => frameValues(pixels, request, room)))
      } catch (error) {
        const { name } = format.file
        const explained = explain(name, error)
        if (!(explained instanceof InputError)) throw explained
        results.push({ failure: explained.message })
      }
    }
    return results
  }
}
