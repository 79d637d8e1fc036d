import { parentPort, workerData } from 'node:worker_threads'
import { InputError, messageOf } from '../../../../shared/errors'
import { FrameReader } from './dicom/frames'
import { adoptPipelines } from './itk-modules'
import { readMinc } from './minc'
import { decodePicture } from './pictures/picture'
import { Scratch } from './scratch'
import type { TaskMessage, TaskReply, TaskResult, Tasks } from './tasks'

adoptPipelines(workerData)
const frames = new FrameReader()

async function run({
  kind,
  request,
  spare
}: TaskMessage): Promise<{ result: TaskResult<keyof Tasks>; buffer: ArrayBuffer }> {
  if (kind !== 'frames') {
    const result = await (kind === 'minc' ? readMinc(request) : decodePicture(request))
    return { result, buffer: result.voxels.buffer as ArrayBuffer }
  }
  const output = new Scratch(spare)
  return { result: await frames.read(request, output), buffer: output.buffer }
}

async function serve(message: TaskMessage): Promise<void> {
  const reply: TaskReply<keyof Tasks> = await run(message).then(
    (done) => ({ index: message.index, ...done }),
    (error: unknown) => ({ failure: messageOf(error), ofInput: error instanceof InputError })
  )
  parentPort?.postMessage(reply, 'buffer' in reply ? [reply.buffer] : [])
}

let queue = Promise.resolve()
parentPort?.on('message', (message: TaskMessage) => {
  queue = queue.then(() => serve(message))
})
