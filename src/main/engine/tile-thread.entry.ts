import { workerData } from 'node:worker_threads'
import { scratchOf } from '../../shared/distance/tiles/workspace'
import { BLOCK_BYTES, JobBoard } from './job-board'
import { kernelIn } from './kernel'
import type { ThreadData } from './thread-crew'

const SYSTEM_PAGE_BYTES = 4096

const { module, memory, jobs, thread } = workerData as ThreadData
const kernel = kernelIn(module, memory)
const board = new JobBoard(jobs)

/** Writes to each page of a block without changing it, so other threads may be at work there. */
function commit(block: number): void {
  // Growing by nothing brings this thread's view of the memory up to date.
  if (memory.buffer.byteLength < (block + 1) * BLOCK_BYTES) memory.grow(0)
  const bytes = new Uint8Array(memory.buffer, block * BLOCK_BYTES, BLOCK_BYTES)
  for (let at = 0; at < BLOCK_BYTES; at += SYSTEM_PAGE_BYTES) Atomics.add(bytes, at, 0)
}

for (;;) {
  const cell = board.awaitJob(commit)
  kernel.visit(board.slotOf(cell), scratchOf(thread))
  board.finish(cell)
}
