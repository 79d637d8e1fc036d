// Indices of the shared words through which threads hand out visits. Words that different threads write lie in
// different cache lines.
const POSTED = 0
const TAKEN = 16
const SLEEPERS = 32
/** Counts finished jobs, so that the poster has one word to wait on. */
const FINISHED = 48
/** How many blocks of memory are to be committed, and how many have been taken on. */
const BLOCKS_WANTED = 64
const BLOCKS_TAKEN = 65
/** A ring of the cells that have been posted. */
const RING = 80
/** For each cell, its slot's address, and 1 once the visit is done. */
const CELLS = RING + 2048
export const MAX_JOBS = CELLS - RING
export const BLOCK_BYTES = 2 ** 16

/** A wait is usually shorter than the trip through the system's scheduler, so threads first look this often. */
const SPINS = 4000

/** Jobs in shared memory: one thread posts them, and any thread takes them. A job is known by its cell. */
export class JobBoard {
  private readonly words: Int32Array

  constructor(readonly buffer = new SharedArrayBuffer(4 * (CELLS + 2 * MAX_JOBS))) {
    this.words = new Int32Array(buffer)
  }

  post(cell: number, slot: number): void {
    const { words } = this
    words[CELLS + 2 * cell] = slot
    words[CELLS + 2 * cell + 1] = 0
    words[RING + (words[POSTED] & (MAX_JOBS - 1))] = cell
    Atomics.add(words, POSTED, 1)
    if (Atomics.load(words, SLEEPERS) > 0) Atomics.notify(words, POSTED, 1)
  }

  /** The oldest job that nobody has taken, or -1. */
  take(): number {
    const { words } = this
    for (;;) {
      const taken = Atomics.load(words, TAKEN)
      if (taken === Atomics.load(words, POSTED)) return -1
      const cell = words[RING + (taken & (MAX_JOBS - 1))]
      if (Atomics.compareExchange(words, TAKEN, taken, (taken + 1) | 0) === taken) return cell
    }
  }

  askForBlocks(count: number): void {
    Atomics.store(this.words, BLOCKS_WANTED, count)
    Atomics.notify(this.words, POSTED)
  }

  /** Takes a job. Until there is one, it has blocks of memory committed, or else sleeps. */
  awaitJob(commit: (block: number) => void): number {
    const { words } = this
    for (let spins = 0; ; spins++) {
      const posted = Atomics.load(words, POSTED)
      const cell = this.take()
      if (cell >= 0) return cell
      const block = Atomics.load(words, BLOCKS_TAKEN)
      if (block < Atomics.load(words, BLOCKS_WANTED)) {
        if (Atomics.compareExchange(words, BLOCKS_TAKEN, block, block + 1) === block) commit(block)
        continue
      }
      if (spins < SPINS) continue
      Atomics.add(words, SLEEPERS, 1)
      Atomics.wait(words, POSTED, posted)
      Atomics.sub(words, SLEEPERS, 1)
    }
  }

  slotOf(cell: number): number {
    return this.words[CELLS + 2 * cell]
  }

  finish(cell: number): void {
    Atomics.store(this.words, CELLS + 2 * cell + 1, 1)
    Atomics.add(this.words, FINISHED, 1)
    Atomics.notify(this.words, FINISHED)
  }

  isFinished(cell: number): boolean {
    return Atomics.load(this.words, CELLS + 2 * cell + 1) === 1
  }

  /** Waits until one of the cells is finished. */
  awaitFinish(cells: readonly number[]): void {
    for (let spins = 0; ; spins++) {
      const finished = Atomics.load(this.words, FINISHED)
      for (const cell of cells) if (this.isFinished(cell)) return
      if (spins >= SPINS) Atomics.wait(this.words, FINISHED, finished)
    }
  }
}
