// The planes of a step are numbered on from those of the last, so a thread that wakes late can take no stale one.
const NEXT = 0
const END = 1
const DONE = 2
/** A plane's number less its index in the field. */
const BASE = 3
const SCRATCH = 4
const SCRATCH_BYTES = 5
const FAILED = 6
const CELLS = 7

export type Work = (plane: number, scratch: number) => void

/** Shares the planes of one step after another among threads, each taking the next that is free. */
export class PlaneBoard {
  private readonly cells: Int32Array

  constructor(readonly buffer = new SharedArrayBuffer(4 * CELLS)) {
    this.cells = new Int32Array(buffer)
  }

  /** Posts a step, works on it as thread 0, and waits for the others. */
  run(work: Work, [from, to]: readonly [number, number], scratch: number, scratchBytes: number): void {
    const { cells } = this
    const end = cells[END] + to - from
    cells.set([cells[END] - from, scratch, scratchBytes, 0], BASE)
    Atomics.store(cells, END, end)
    Atomics.notify(cells, END)
    this.takeAll(work, 0)
    for (let done; (done = Atomics.load(cells, DONE)) < end;) Atomics.wait(cells, DONE, done)
    if (Atomics.load(cells, FAILED)) throw new Error('A thread of the shape filters failed.')
  }

  /** A helper's whole life. */
  serve(work: Work, thread: number): never {
    for (;;) Atomics.wait(this.cells, END, this.takeAll(work, thread))
  }

  /** Works until no plane is free, and gives the end that it reached. */
  private takeAll(work: Work, thread: number): number {
    const { cells } = this
    for (;;) {
      const next = Atomics.load(cells, NEXT)
      if (next >= Atomics.load(cells, END)) return next
      if (Atomics.compareExchange(cells, NEXT, next, next + 1) !== next) continue
      try {
        work(next - cells[BASE], cells[SCRATCH] + thread * cells[SCRATCH_BYTES])
      } catch {
        Atomics.store(cells, FAILED, 1)
      }
      Atomics.add(cells, DONE, 1)
      Atomics.notify(cells, DONE)
    }
  }
}

export function workIn(module: WebAssembly.Module, memory: WebAssembly.Memory): Work {
  return new WebAssembly.Instance(module, { env: { memory } }).exports.work as Work
}
