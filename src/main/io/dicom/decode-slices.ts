import { availableParallelism } from 'node:os'
import type { Monitor } from '../../../shared/monitor'
import { FrameSource } from '../decode/frame-bytes'
import type { FrameRequest } from '../decode/frame-values'
import { decodeFrames, type FrameResult } from '../decode/frames'
import { runOnThreads } from '../decode/threads'

/** Up to this many pixels in all, starting threads takes longer than they save. */
const FEW_PIXELS = 2 ** 22
const BATCH_PIXELS = 2 ** 21
/** Lossy JPEG goes to itk-wasm, which takes about as long to start as to decode twenty slices. */
const JPEG_BATCH_PIXELS = 2 ** 23

/** Decodes frames in batches, on all cores, and hands each over once with its index. */
export async function decodeSlices(
  requests: readonly FrameRequest[],
  onFrame: (result: FrameResult, index: number) => void,
  monitor: Monitor
): Promise<void> {
  const pixels = requests.reduce((sum, { format }) => sum + format.columns * format.rows, 0)
  // Library codecs always get a thread, which can be stopped, and whose memory is returned.
  if (pixels <= FEW_PIXELS && requests.every(({ format }) => format.codec === 'none' || format.codec === 'rle')) {
    monitor.progress('Decoding', 0)
    return (await decodeFrames(requests, new FrameSource())).forEach(onFrame)
  }
  const batchPixels = requests[0].format.codec === 'jpeg-lossy' ? JPEG_BATCH_PIXELS : BATCH_PIXELS
  const size = Math.ceil(
    requests.length / Math.max(pixels / batchPixels, pixels > 2 ** 19 ? availableParallelism() : 1)
  )
  const batches = Array.from({ length: Math.ceil(requests.length / size) }, (_, n) =>
    requests.slice(n * size, (n + 1) * size)
  )
  await runOnThreads(
    'frames',
    batches,
    (results, n) => results.forEach((result, at) => onFrame(result, n * size + at)),
    monitor
  )
}
