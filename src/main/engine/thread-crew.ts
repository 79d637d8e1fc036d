import { Worker } from 'node:worker_threads'
import { scratchOf, type Crew, type Kernel } from '../../shared/distance/tiles/workspace'
import { builtEntry } from '../paths'
import { BLOCK_BYTES, JobBoard, MAX_JOBS } from './job-board'

export interface ThreadData {
  readonly module: WebAssembly.Module
  readonly memory: WebAssembly.Memory
  readonly jobs: SharedArrayBuffer
  /** From 1. */
  readonly thread: number
}

/** Enough that the other threads have work while the caller is busy with a visit or a copy. */
const JOBS_PER_THREAD = 4

/**
 * The calling thread and its helpers, over one shared memory. The caller takes jobs like any other thread, so a
 * helper that is slow to start, or never does, only costs speed. Helpers never keep the process alive.
 */
export class ThreadCrew implements Crew {
  readonly capacity: number
  private readonly board = new JobBoard()
  private readonly helpers: Worker[] = []
  private readonly freeCells: number[]
  private readonly postedCells: number[] = []
  /** A lone job stays off the board: waking a helper for it would only leave the caller idle. */
  private held = -1

  constructor(
    private readonly kernel: Kernel,
    data: Pick<ThreadData, 'module' | 'memory'>,
    threads: number,
    script = builtEntry('tile-thread')
  ) {
    try {
      while (this.threads < threads) {
        const workerData: ThreadData = { ...data, jobs: this.board.buffer, thread: this.threads }
        const helper = new Worker(script, { workerData, execArgv: [], resourceLimits: { maxYoungGenerationSizeMb: 1 } })
        this.helpers.push(helper)
        helper.on('error', () => this.helpers.splice(this.helpers.indexOf(helper), 1)).unref()
      }
    } catch {
      // The system allows no more threads: go on with those that there are.
    }
    this.capacity = Math.min(JOBS_PER_THREAD * this.threads, MAX_JOBS)
    this.freeCells = Array.from({ length: this.capacity }, (_, cell) => cell)
  }

  get threads(): number {
    return 1 + this.helpers.length
  }

  post(slot: number): void {
    if (this.held < 0 && this.postedCells.length === 0) {
      this.held = slot
      return
    }
    if (this.held >= 0) this.publish(this.held)
    this.held = -1
    this.publish(slot)
  }

  collect(): number {
    const { board, postedCells, held } = this
    if (held >= 0) {
      this.held = -1
      this.kernel.visit(held, scratchOf(0))
      return held
    }
    for (;;) {
      for (let index = 0; index < postedCells.length; index++) {
        if (board.isFinished(postedCells[index])) return this.retire(index)
      }
      const cell = board.take()
      if (cell >= 0) {
        this.kernel.visit(board.slotOf(cell), scratchOf(0))
        return this.retire(postedCells.indexOf(cell))
      }
      board.awaitFinish(postedCells)
    }
  }

  /** Lets idle helpers touch the first `bytes` of the memory, so that no visit need wait for the system to map it. */
  commit(bytes: number): void {
    this.board.askForBlocks(Math.floor(bytes / BLOCK_BYTES))
  }

  dismiss(): void {
    for (const helper of this.helpers) void helper.terminate()
  }

  private publish(slot: number): void {
    const cell = this.freeCells.pop() ?? 0
    this.postedCells.push(cell)
    this.board.post(cell, slot)
  }

  private retire(index: number): number {
    const { postedCells } = this
    const cell = postedCells[index]
    postedCells[index] = postedCells[postedCells.length - 1]
    postedCells.pop()
    this.freeCells.push(cell)
    return this.board.slotOf(cell)
  }
}
