/** The exports of the WebAssembly kernel. A slot is given by its address. */
export interface Kernel {
  clear(slot: number, width: number, height: number, depth: number): void
  raiseWalls(slot: number): void
  lowerWalls(slot: number): void
  visit(slot: number): void
}

/** The threads that visit tiles, the calling one included. */
export interface Crew {
  readonly threads: number
  /** How many slots may be posted and not yet collected. */
  readonly capacity: number
  post(slot: number): void
  /** Works or waits until a posted slot has been visited, and gives it. Throws `CrewLost` if a thread never answers. */
  collect(): number
}

export class CrewLost extends Error {}

/** WebAssembly memory, with the kernel and the threads that work in it. Its contents start out undefined. */
export interface Workspace {
  readonly buffer: ArrayBufferLike
  readonly kernel: Kernel
  readonly crew: Crew
  /** Ends its use. One that a lost thread may still write to is not `reusable`. */
  release(reusable: boolean): void
}

export type OpenWorkspace = (bytes: number, threads: number) => Workspace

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
      kernel.visit(posted)
      return posted
    }
  }
}
