import type { Kernel, Workspace } from '../../shared/distance/tiles/workspace'
import { Helpers } from './helpers'
import { kernelIn } from './kernel'
import { kernelModule } from './kernel-module'

const PAGE_BYTES = 2 ** 16
const MAX_PAGES = 2 ** 16
/** So many small workspaces are kept with their threads, for the next search. Larger ones are given back. */
const MAX_SPARES = 3
const MAX_SPARE_BYTES = 2 ** 26

interface Arena {
  /** As asked for, which the helpers may fall short of. */
  readonly threads: number
  readonly memory: WebAssembly.Memory
  readonly kernel: Kernel
  readonly helpers?: Helpers
}

const spares: Arena[] = []

function newArena(threads: number): Arena {
  if (threads > 1) {
    try {
      const module = kernelModule('shared')
      const memory = new WebAssembly.Memory({ initial: 1, maximum: MAX_PAGES, shared: true })
      const kernel = kernelIn(module, memory)
      return { threads, memory, kernel, helpers: new Helpers({ module, memory }, threads - 1) }
    } catch {
      // This host has no shared WebAssembly memory: one thread gives the same result.
    }
  }
  const memory = new WebAssembly.Memory({ initial: 0, maximum: MAX_PAGES })
  const kernel = kernelIn(kernelModule('plain'), memory)
  return { threads, memory, kernel }
}

function discard(arena?: Arena): void {
  arena?.helpers?.dismiss()
}

/** A spare arena or a new one, of at least `bytes`. Throws a `RangeError` if there is not that much memory. */
function takeArena(bytes: number, threads: number): Arena {
  const spare = spares.findLastIndex((arena) => arena.threads === threads)
  const arena = spare < 0 ? newArena(threads) : spares.splice(spare, 1)[0]
  const missing = bytes - arena.memory.buffer.byteLength
  try {
    if (missing > 0) arena.memory.grow(Math.ceil(missing / PAGE_BYTES))
  } catch (error) {
    discard(arena)
    throw error
  }
  return arena
}

/** Leaves a spare arena for the next `openWorkspace`, whose helpers use the wait to commit its memory. */
export function prepareWorkspace(bytes: number, threads: number): void {
  try {
    const arena = takeArena(bytes, threads)
    if (arena.helpers) arena.kernel.askToCommit(Math.floor(bytes / PAGE_BYTES))
    spares.push(arena)
  } catch (error) {
    // The search will say so, if it too finds no memory.
    if (!(error instanceof RangeError)) throw error
  }
}

/** At least `bytes` of memory with so many `threads`, or with one where threads cannot be had. */
export function openWorkspace(bytes: number, threads: number): Workspace {
  const arena = takeArena(bytes, threads)
  const { memory, kernel, helpers } = arena
  return {
    buffer: memory.buffer,
    kernel,
    get threads() {
      return 1 + (helpers?.count ?? 0)
    },
    release(reusable) {
      if (reusable && memory.buffer.byteLength <= MAX_SPARE_BYTES) spares.push(arena)
      else discard(arena)
      if (spares.length > MAX_SPARES) discard(spares.shift())
    }
  }
}
