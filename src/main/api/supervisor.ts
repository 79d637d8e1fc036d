import { Cancelled, InputError } from '../../shared/errors'
import type { Task, TaskKind, TaskResult } from '../solver/messages'
import { SolverLink, type Watcher } from './solver-link'
import type { SolverProcess } from './solver-process'

/** Gives the solver its tasks in turn. If it has died, starts another and opens the scan in it again. */
export class Supervisor {
  private link?: SolverLink
  private queue: Promise<unknown> = Promise.resolve()
  /** The task that opens the current scan, and the solver that holds it. */
  private current?: { opening: Task<'open'>; heldBy: SolverLink }
  private closed = false

  constructor(private readonly forkSolver: () => SolverProcess) {}

  run<K extends TaskKind>(task: Task<K>, watcher: Watcher = {}): Promise<TaskResult<K>> {
    return new Promise((resolve, reject) => {
      const leaveQueue = (): void => reject(new Cancelled())
      watcher.signal?.addEventListener('abort', leaveQueue)
      this.queue = this.queue.then(() => {
        watcher.signal?.removeEventListener('abort', leaveQueue)
        return this.runNow(task, watcher).then(resolve, reject)
      })
    })
  }

  close(): void {
    this.closed = true
    this.link?.end()
  }

  private async runNow<K extends TaskKind>(task: Task<K>, watcher: Watcher): Promise<TaskResult<K>> {
    if (this.closed || watcher.signal?.aborted) throw new Cancelled()
    if (this.link?.state === 'lost')
      watcher.onNotice?.('The solver had stopped, and was started again. Nothing is lost.')
    if (this.link?.state !== 'running') this.link = new SolverLink(this.forkSolver())
    const link = this.link
    if ('scanId' in task.request && task.kind !== 'close') await this.restore(task.request.scanId, link, watcher)
    const result = await link.run(task, watcher)
    if (task.kind === 'open') this.remember(task as Task<'open'>, result as TaskResult<'open'>, link)
    return result
  }

  private remember(task: Task<'open'>, { answer }: TaskResult<'open'>, heldBy: SolverLink): void {
    if (answer.status !== 'opened') return
    const { id, fingerprint } = answer.scan
    this.current = { opening: { ...task, newScanId: id, request: { ...task.request, fingerprint } }, heldBy }
  }

  private async restore(scanId: unknown, link: SolverLink, watcher: Watcher): Promise<void> {
    const { current } = this
    if (!current || current.opening.newScanId !== scanId || current.heldBy === link) return
    const { answer } = await link.run(current.opening, watcher)
    if (answer.status !== 'opened') {
      throw new InputError('The scan has changed on disk since it was opened. Save the case, then open the scan again.')
    }
    current.heldBy = link
  }
}
