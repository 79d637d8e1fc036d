import { availableParallelism } from 'node:os'
import type { Monitor } from '../../../../../shared/monitor'
import type { Box } from '../../../../../shared/volume/crop'
import type { Slice } from '../../check/dicom/slices'
import { chooseReader } from '../choose-reader'
import { compiledPipeline } from '../itk-modules'
import { Scratch } from '../scratch'
import { runOnThreads } from '../threads'
import type { FrameRequest } from './frame-values'
import { FrameReader, type FrameResult } from './frames'

/** Up to this many pixels in all, starting threads takes longer than they save. */
const FEW_PIXELS = 2 ** 22
const BATCH_PIXELS = 2 ** 20

/** Asks for a whole slice, or for its part within the `crop` of a stack of `depth` slices. */
export function requestFor({ format, frame, slope, intercept }: Slice, crop?: Box, depth = 1): FrameRequest {
  const [columns, rows] = crop ?? [[0, format.columns], [0, format.rows]] as const // prettier-ignore
  return {
    format,
    frame,
    slope,
    intercept,
    columns,
    rows,
    reader: chooseReader(format, format.columns * format.rows * depth, crop !== undefined)
  }
}

/** Damaged data can send a JPEG codec round for ever, so it always gets a thread, which can be stopped. */
function needsThreads(requests: readonly FrameRequest[], pixels: number): boolean {
  return pixels > FEW_PIXELS || requests.some(({ format: { codec } }) => codec !== 'none' && codec !== 'rle')
}

/** Decodes frames in batches, on all cores, and hands each over once with its index. Its values last only for that call. */
export async function decodeSlices(
  requests: readonly FrameRequest[],
  onFrame: (result: FrameResult, index: number) => void,
  monitor: Monitor
): Promise<void> {
  if (requests.length === 0) return
  const pixels = requests.reduce((sum, { format }) => sum + format.columns * format.rows, 0)
  const size = Math.ceil(
    requests.length / Math.max(pixels / BATCH_PIXELS, pixels > 2 ** 19 ? availableParallelism() : 1)
  )
  const batches = Array.from({ length: Math.ceil(requests.length / size) }, (_, n) =>
    requests.slice(n * size, (n + 1) * size)
  )
  const onBatch = (results: FrameResult[], n: number): void =>
    results.forEach((result, at) => onFrame(result, n * size + at))
  if (needsThreads(requests, pixels)) {
    const [{ format, reader }] = requests
    if (reader === 'itk-wasm') compiledPipeline(format.codec === 'rle' ? 'tiff' : 'gdcm')
    return runOnThreads('frames', batches, onBatch, monitor)
  }
  const [reader, output] = [new FrameReader(), new Scratch()]
  for (const [n, batch] of batches.entries()) {
    monitor.progress('Decoding', n / batches.length)
    onBatch(await reader.read(batch, output), n)
  }
}
