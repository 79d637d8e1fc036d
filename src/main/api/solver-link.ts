import { Cancelled, InputError } from '../../shared/errors'
import type { FromSolver, Task, TaskKind, TaskResult } from '../solver/messages'
import type { SolverProcess } from './solver-process'

/** How long a job may take to heed a cancel before its process is ended. */
const CANCEL_GRACE_MS = 3000

const SOLVER_DIED =
  'The solver stopped unexpectedly, perhaps for lack of memory. Your points are kept, and it starts again when you retry.'

export interface Watcher {
  readonly signal?: AbortSignal
  onProgress?(stage: string, fraction: number): void
  onNotice?(message: string): void
}

/** One solver process, from its start to its end. It is given one task at a time. */
export class SolverLink {
  /** `lost` means that it ended between tasks, so that nobody has been told. */
  state: 'running' | 'ended' | 'lost' = 'running'
  private taskCount = 0
  private listener?: (message: FromSolver) => void

  constructor(private readonly solver: SolverProcess) {
    solver.onMessage((message) => this.listener?.(message))
    solver.onExit(() => {
      if (this.state === 'running') this.state = this.listener ? 'ended' : 'lost'
      this.listener?.({ type: 'failed', message: SOLVER_DIED })
    })
  }

  run<K extends TaskKind>(task: Task<K>, { signal, onProgress }: Watcher): Promise<TaskResult<K>> {
    return new Promise((resolve, reject) => {
      if (signal?.aborted) throw new Cancelled()
      if (this.state !== 'running') throw new InputError(SOLVER_DIED)
      const number = ++this.taskCount
      let grace: NodeJS.Timeout | undefined
      const cancel = (): void => {
        this.solver.send({ type: 'cancel', number })
        grace = setTimeout(() => this.end(), CANCEL_GRACE_MS)
      }
      signal?.addEventListener('abort', cancel)
      this.listener = (message) => {
        if (message.type === 'progress') return onProgress?.(message.stage, message.fraction)
        this.listener = undefined
        clearTimeout(grace)
        signal?.removeEventListener('abort', cancel)
        if (message.type === 'done') resolve(message.result as TaskResult<K>)
        else reject(message.type === 'failed' ? new InputError(message.message) : new Cancelled())
      }
      this.solver.send({ type: 'run', number, task })
    })
  }

  end(): void {
    if (this.state !== 'running') return
    this.state = 'ended'
    this.listener?.({ type: 'cancelled' })
    this.solver.kill()
  }
}
