// The thread of the solver process that holds the voxels and does the jobs.
import { parentPort, workerData } from 'node:worker_threads'
import { Cancelled, explain } from '../../shared/errors'
import type { Monitor } from '../../shared/monitor'
import { runTask } from './jobs/run-task'
import type { FromSolver, ToSolver } from './messages'
import { Workspace } from './workspace'

const REPORT_EVERY_MS = 100
const cancelled = workerData as Int32Array
const workspace = new Workspace()

function send(message: FromSolver, transfer: ArrayBuffer[] = []): void {
  parentPort?.postMessage(message, transfer)
}

function monitorFor(number: number): Monitor {
  let reportedAt = performance.now()
  return {
    progress(stage, fraction) {
      if (Atomics.load(cancelled, 0) === number) throw new Cancelled()
      if (performance.now() - reportedAt < REPORT_EVERY_MS) return
      reportedAt = performance.now()
      send({ type: 'progress', stage, fraction: Math.min(Math.max(fraction || 0, 0), 1) })
    }
  }
}

parentPort?.on('message', async ({ number, task }: Extract<ToSolver, { type: 'run' }>) => {
  try {
    const result = await runTask(task, workspace, monitorFor(number))
    send({ type: 'done', result }, result instanceof Uint8Array ? [result.buffer] : [])
  } catch (error) {
    send(error instanceof Cancelled ? { type: 'cancelled' } : { type: 'failed', message: explain(error) })
  }
})
