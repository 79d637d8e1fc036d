import { workerData } from 'node:worker_threads'
import { JobBoard } from './job-board'
import { kernelIn } from './kernel'
import type { ThreadData } from './thread-crew'

const { module, memory, jobs } = workerData as ThreadData
const kernel = kernelIn(module, memory)
const board = new JobBoard(jobs)
for (;;) {
  const cell = board.awaitJob()
  kernel.visit(board.slotOf(cell))
  board.finish(cell)
}
