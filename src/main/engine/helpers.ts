import { Worker } from 'node:worker_threads'
import { builtEntry } from '../paths'

export interface HelperData {
  readonly module: WebAssembly.Module
  readonly memory: WebAssembly.Memory
  /** From 1. */
  readonly thread: number
}

/**
 * The threads that visit tiles beside the calling one, in one shared memory. The caller visits tiles too, so a helper
 * that is slow to start, or never does, only costs speed. Helpers never keep the process alive.
 */
export class Helpers {
  private readonly workers = new Set<Worker>()

  constructor(data: Omit<HelperData, 'thread'>, count: number) {
    const script = builtEntry('tile-thread')
    try {
      for (let thread = 1; thread <= count; thread++) {
        const workerData: HelperData = { ...data, thread }
        const worker = new Worker(script, { workerData, execArgv: [], resourceLimits: { maxYoungGenerationSizeMb: 1 } })
        this.workers.add(worker)
        worker.on('error', () => this.workers.delete(worker)).unref()
      }
    } catch {
      // The system allows no more threads: go on with those that there are.
    }
  }

  get count(): number {
    return this.workers.size
  }

  dismiss(): void {
    for (const worker of this.workers) void worker.terminate()
  }
}
