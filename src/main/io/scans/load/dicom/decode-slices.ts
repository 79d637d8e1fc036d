import { availableParallelism } from 'node:os'
import type { Monitor } from '../../../../../shared/monitor'
import { FrameSource } from './frame-bytes'
import type { FrameRequest } from './frame-values'
import { decodeFrames, type FrameResult } from './frames'
import { Scratch } from '../scratch'
import { runOnThreads } from '../threads'

/** Up to this many pixels in all, starting threads takes longer than they save. */
const FEW_PIXELS = 2 ** 22
const BATCH_PIXELS = 2 ** 20
/** Lossy JPEG goes to itk-wasm, which takes about as long to start as to decode twenty slices. */
const JPEG_BATCH_PIXELS = 2 ** 23

/** Library codecs always get a thread, which can be stopped, and whose memory is returned. */
function needsThreads(requests: readonly FrameRequest[], pixels: number): boolean {
  return requests.some(({ format: { codec, file, deflatedFrom } }) => {
    const plain = codec === 'none' && deflatedFrom === undefined && !file.zipped?.deflated
    return !plain && (pixels > FEW_PIXELS || (codec !== 'none' && codec !== 'rle'))
  })
}

/** Decodes frames in batches, on all cores, and hands each over once with its index. Its values last only for that call. */
export async function decodeSlices(
  requests: readonly FrameRequest[],
  onFrame: (result: FrameResult, index: number) => void,
  monitor: Monitor
): Promise<void> {
  const pixels = requests.reduce((sum, { format }) => sum + format.columns * format.rows, 0)
  const batchPixels = requests[0].format.codec === 'jpeg-lossy' ? JPEG_BATCH_PIXELS : BATCH_PIXELS
  const size = Math.ceil(
    requests.length / Math.max(pixels / batchPixels, pixels > 2 ** 19 ? availableParallelism() : 1)
  )
  const batches = Array.from({ length: Math.ceil(requests.length / size) }, (_, n) =>
    requests.slice(n * size, (n + 1) * size)
  )
  const onBatch = (results: FrameResult[], n: number): void =>
    results.forEach((result, at) => onFrame(result, n * size + at))
  if (needsThreads(requests, pixels)) return runOnThreads('frames', batches, onBatch, monitor)
  const [source, output] = [new FrameSource(), new Scratch()]
  for (const [n, batch] of batches.entries()) {
    monitor.progress('Decoding', n / batches.length)
    onBatch(await decodeFrames(batch, source, output), n)
  }
}
