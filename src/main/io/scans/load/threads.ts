import { availableParallelism } from 'node:os'
import { Worker } from 'node:worker_threads'
import { InputError } from '../../../../shared/errors'
import type { Monitor } from '../../../../shared/monitor'
import { builtEntry } from '../../../paths'
import { compiledPipelines } from './itk-modules'
import type { TaskReply, TaskRequest, TaskResult, Tasks } from './tasks'

const MAX_THREADS = 16
const TICK_MS = 80
/** Damaged data can send a codec round for ever. Ticks are counted, not time, so that a sleeping laptop is no stall. */
const STALL_TICKS = 120_000 / TICK_MS

/**
 * Runs the requests on all cores, and hands over each result as it comes; all but the last are valid only during that
 * call. The threads have ended when this does, also after an error or a cancel, and the codecs' memory goes with them.
 */
export async function runOnThreads<K extends keyof Tasks>(
  kind: K,
  requests: readonly TaskRequest<K>[],
  onResult: (result: TaskResult<K>, index: number) => void,
  monitor: Monitor
): Promise<void> {
  const threads: Worker[] = []
  let ticker: NodeJS.Timeout | undefined
  let sent = 0
  let done = 0
  let idleTicks = 0
  try {
    await new Promise<void>((resolve, reject) => {
      const guarded = (work: () => void): void => {
        try {
          work()
          monitor.progress('Decoding', done / requests.length)
          if (done === requests.length) resolve()
        } catch (error) {
          reject(error)
        }
      }
      const feed = (thread: Worker, spare?: ArrayBuffer): void => {
        if (sent < requests.length)
          thread.postMessage({ kind, index: sent, request: requests[sent++], spare }, spare ? [spare] : [])
      }
      while (threads.length < Math.min(availableParallelism(), MAX_THREADS, requests.length)) {
        // What the codecs print is dropped: stdout is for results.
        const thread = new Worker(builtEntry('decode'), {
          execArgv: [],
          stdout: true,
          stderr: true,
          workerData: compiledPipelines()
        })
        thread.stdout.resume()
        thread.stderr.resume()
        threads.push(thread)
        thread.on('error', reject).on('exit', () => reject(new Error('A decoding thread ended early.')))
        thread.on('message', (reply: TaskReply<K>) =>
          guarded(() => {
            if ('failure' in reply) throw reply.ofInput ? new InputError(reply.failure) : new Error(reply.failure)
            onResult(reply.result, reply.index)
            feed(thread, reply.buffer)
            done++
            idleTicks = 0
          })
        )
      }
      // Two each, so that none waits for its next.
      for (const thread of [...threads, ...threads]) feed(thread)
      ticker = setInterval(guarded, TICK_MS, () => {
        if (++idleTicks < STALL_TICKS) return
        throw new InputError('The image data are damaged: decoding them does not end. Copy or export the scan again.')
      })
    })
  } finally {
    clearInterval(ticker)
    await Promise.all(threads.map((thread) => thread.removeAllListeners('message').terminate()))
  }
}

/** As `runOnThreads`, for one request. */
export async function runOnThread<K extends keyof Tasks>(
  kind: K,
  request: TaskRequest<K>,
  monitor: Monitor
): Promise<TaskResult<K>> {
  const results: TaskResult<K>[] = []
  await runOnThreads(kind, [request], (result) => results.push(result), monitor)
  return results[0]
}
