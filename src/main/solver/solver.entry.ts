// The solver process. Its main thread only passes messages on, so that it hears a cancel while a job is busy.
import { Worker } from 'node:worker_threads'
import { builtEntry } from '../paths'
import type { FromSolver, ToSolver } from './messages'

/** What Electron gives a utility process. Browser mode's child process has `process.send` in its place. */
interface ParentPort {
  on(event: 'message', listener: (event: { data: ToSolver }) => void): void
  postMessage(message: FromSolver): void
}
const { parentPort } = process as { parentPort?: ParentPort }

// A utility process would only warn and leave the job hanging. An exit is noticed, and the solver starts again.
function die(error: unknown): never {
  console.error(error)
  process.exit(1)
}
process.on('unhandledRejection', die).on('uncaughtException', die)

/** The number of the task to cancel. */
const cancelled = new Int32Array(new SharedArrayBuffer(4))
const thread = new Worker(builtEntry('job-thread'), { workerData: cancelled })
thread.on('error', die).on('exit', () => process.exit(1))
thread.on('message', (message: FromSolver) => (parentPort ? parentPort.postMessage(message) : process.send?.(message)))

function receive(message: ToSolver): void {
  if (message.type === 'cancel') Atomics.store(cancelled, 0, message.number)
  else thread.postMessage(message)
}

if (parentPort) parentPort.on('message', ({ data }) => receive(data))
else process.on('message', receive).on('disconnect', () => process.exit(0))
