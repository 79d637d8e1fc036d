import { HEADER_BYTES, SCRATCH_BYTES } from './kernel/layout'

/** The exports of the WebAssembly kernel. A slot or a scratch tile is given by its address. */
export interface Kernel {
  prepare(): void
  clear(tile: number): void
  /** Queues a tile, or lowers its key. */
  offer(tile: number, key: number): void
  /** Claims a waiting tile with a low key up to `reach` and no busy neighbour, or gives -1. */
  take(reach: number, looks: number): number
  /** `IDLE`, `WAITING` or `BUSY`. */
  state(tile: number): number
  order(slot: number, tile: number, reach: number): void
  /** The one function that other threads call. */
  visit(slot: number, scratch: number): void
  /** Ends a visit, queues the tiles that it left work for, and gives its tile. */
  release(slot: number): number
}

/** The threads that visit tiles, the calling one included. */
export interface Crew {
  readonly threads: number
  /** How many slots may be posted and not yet collected. */
  readonly capacity: number
  post(slot: number): void
  /** Works or waits until a posted slot has been visited, and gives it. */
  collect(): number
}

/** WebAssembly memory, with the kernel and the threads that work in it. Its contents start out undefined. */
export interface Workspace {
  readonly buffer: ArrayBufferLike
  readonly kernel: Kernel
  readonly crew: Crew
  /** Ends its use. One whose memory lives on in a result is not `reusable`. */
  release(reusable: boolean): void
}

export type OpenWorkspace = (bytes: number, threads: number) => Workspace

/** The address of a thread's scratch tile. The calling thread is number 0. */
export function scratchOf(thread: number): number {
  return HEADER_BYTES + thread * SCRATCH_BYTES
}

/** The calling thread alone. */
export function soloCrew(kernel: Kernel): Crew {
  let posted = 0
  return {
    threads: 1,
    capacity: 1,
    post(slot) {
      posted = slot
    },
    collect() {
      kernel.visit(posted, scratchOf(0))
      return posted
    }
  }
}
