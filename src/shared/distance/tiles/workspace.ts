import { HEADER_BYTES, SCRATCH_BYTES } from './kernel/layout'

/** The exports of the WebAssembly kernel. A scratch tile is given by its address. */
export interface Kernel {
  clear(tile: number): void
  /** Queues a tile, or lowers its key. */
  offer(tile: number, key: number): void
  /** `lead` returns soon after each visit of a watched tile. */
  watch(tile: number, watched: boolean): void
  /** Lets all threads visit the tiles with a key up to `reach`. Until `stop`, only it and `lead` may be called. */
  start(reach: number): void
  /**
   * Visits tiles for a while. It gives `DONE` if none is left within reach, `GOING`, or a tile whose greys must be in
   * the slot at `FILLING` by the next call.
   */
  lead(scratch: number): number
  /** Waits for the visits that are under way, and lets no other begin. */
  stop(): void
  /** Of the map's first voxels, a multiple of four, it writes four counts of the reached and four greatest distances. */
  survey(voxels: number, to: number): void
  /** The one function that other threads call. It never returns. */
  help(scratch: number): void
  /** Lets idle helpers touch the first pages of the memory, so that no visit need wait for the system to map them. */
  askToCommit(pages: number): void
}

/** WebAssembly memory, with the kernel and the threads that work in it. Its contents start out undefined. */
export interface Workspace {
  readonly buffer: ArrayBufferLike
  readonly kernel: Kernel
  /** The calling one included. */
  readonly threads: number
  /** Ends its use. One whose memory lives on in a result is not `reusable`. */
  release(reusable: boolean): void
}

export type OpenWorkspace = (bytes: number, threads: number) => Workspace

/** The address of a thread's scratch tile. The calling thread is number 0. */
export function scratchOf(thread: number): number {
  return HEADER_BYTES + thread * SCRATCH_BYTES
}
