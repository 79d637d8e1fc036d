import type { Monitor } from '../../../shared/monitor'
import type { Task, TaskKind, TaskResult } from '../messages'
import type { Workspace } from '../workspace'
import * as comparing from './compare'
import * as distances from './distance'
import { exportSet } from './export-set'
import * as exporting from './exports'
import * as importing from './import'
import type { Job } from './job'
import * as opening from './open'
import * as routes from './routes'

const JOBS: { [K in TaskKind]: Job<K> } = {
  ...opening,
  ...importing,
  ...routes,
  ...distances,
  ...comparing,
  ...exporting,
  exportSet,
  chunk: ({ request: { arrayId, axis, index } }, workspace) =>
    axis === undefined ? workspace.chunk(arrayId, index) : workspace.plane(arrayId, axis, index)
}

export async function runTask<K extends TaskKind>(
  task: Task<K>,
  workspace: Workspace,
  monitor: Monitor
): Promise<TaskResult<K>> {
  return JOBS[task.kind](task, workspace, monitor)
}
