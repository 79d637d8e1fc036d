import { readFileSync } from 'node:fs'
import { Worker } from 'node:worker_threads'
import type { FilterKernel } from '../../../shared/vessel/shape/fields'
import { builtEntry, builtFile } from '../../paths'
import { PlaneBoard, workIn, type Work } from './plane-board'

export interface ThreadData {
  readonly module: WebAssembly.Module
  readonly memory: WebAssembly.Memory
  readonly board: SharedArrayBuffer
  /** From 1. */
  readonly thread: number
}

interface Arena {
  readonly memory: WebAssembly.Memory
  readonly work: Work
  readonly board: PlaneBoard
  readonly helpers: Worker[]
  readonly idle: NodeJS.Timeout
}

const PAGE_BYTES = 2 ** 16
/** 2 GiB: the kernel's addresses are signed. */
const MAX_PAGES = 2 ** 15
/** WebAssembly memory never shrinks, so it is given up, with its threads, after this long without work. */
const IDLE_MS = 30_000

/** One for each number of threads. */
const arenas = new Map<number, Arena>()

function instantiate(shared: boolean): Pick<ThreadData, 'module' | 'memory'> & { work: Work } {
  const module = new WebAssembly.Module(readFileSync(builtFile('kernel', shared ? 'shape-shared.wasm' : 'shape.wasm')))
  const memory = new WebAssembly.Memory({ initial: 0, maximum: MAX_PAGES, shared })
  return { module, memory, work: workIn(module, memory) }
}

function newArena(threads: number): Arena {
  const [board, helpers] = [new PlaneBoard(), [] as Worker[]]
  let kernel: ReturnType<typeof instantiate> | undefined
  try {
    if (threads > 1) kernel = instantiate(true)
    for (let thread = 1; kernel && thread < threads; thread++) {
      const workerData: ThreadData = { module: kernel.module, memory: kernel.memory, board: board.buffer, thread }
      const helper = new Worker(builtEntry('shape-thread'), { workerData, execArgv: [] })
      helper.on('error', () => undefined).unref()
      helpers.push(helper)
    }
  } catch {
    // This host has no shared memory, or allows no more threads: fewer give the same result.
  }
  const { memory, work } = kernel ?? instantiate(false)
  const idle = setTimeout(() => {
    arenas.delete(threads)
    for (const helper of helpers) void helper.terminate()
  }, IDLE_MS).unref()
  return { memory, work, board, helpers, idle }
}

/** The shape filters on so many threads. They load on first use, and never keep the process alive. */
export function filterKernel(threads: number): FilterKernel {
  const arena = (): Arena => {
    const found = arenas.get(threads) ?? newArena(threads)
    arenas.set(threads, found)
    return found
  }
  return {
    threads,
    reserve(bytes) {
      const { memory } = arena()
      const missing = bytes - memory.buffer.byteLength
      if (missing > 0) memory.grow(Math.ceil(missing / PAGE_BYTES))
      return memory.buffer
    },
    run(planes, scratch, scratchBytes) {
      const { board, work, idle } = arena()
      idle.refresh()
      board.run(work, planes, scratch, scratchBytes)
    }
  }
}
