import type { Monitor } from '../../../shared/monitor'
import type { Task, TaskKind, TaskResult } from '../messages'
import type { Workspace } from '../workspace'

export type Job<K extends TaskKind> = (
  task: Task<K>,
  workspace: Workspace,
  monitor: Monitor
) => TaskResult<K> | Promise<TaskResult<K>>

/** The one file that a task reads or writes. */
export function pathOf({ paths }: Pick<Task, 'paths'>): string {
  if (!paths?.length) throw new Error('The job was given no file.')
  return paths[0]
}
