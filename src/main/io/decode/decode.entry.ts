import { parentPort } from 'node:worker_threads'
import { InputError, messageOf } from '../../../shared/errors'
import { FrameSource } from './frame-bytes'
import { decodeFrames } from './frames'
import { decodePicture } from './picture'
import type { TaskMessage, TaskReply, Tasks } from './tasks'

const source = new FrameSource()

function reply(message: TaskReply<keyof Tasks>, arrays: ArrayBufferView[] = []): void {
  parentPort?.postMessage(
    message,
    arrays.map(({ buffer }) => buffer as ArrayBuffer)
  )
}

async function serve({ kind, index, request }: TaskMessage): Promise<void> {
  try {
    if (kind === 'picture') {
      const result = await decodePicture(request)
      reply({ index, result }, [result.voxels])
    } else {
      const result = await decodeFrames(request, source)
      reply(
        { index, result },
        result.flatMap((frame) => ('values' in frame ? [frame.values] : []))
      )
    }
  } catch (error) {
    reply({ index, failure: messageOf(error), ofInput: error instanceof InputError })
  }
}

let queue = Promise.resolve()
parentPort?.on('message', (message: TaskMessage) => {
  queue = queue.then(() => serve(message))
})
