import type { Monitor } from '../../../shared/monitor'
import type { Task, TaskKind, TaskResult } from '../messages'
import type { Workspace } from '../workspace'
import { compare } from './compare'
import { distance, exportDistance } from './distance'
import { importMask, importPoints } from './import'
import type { Job } from './job'
import { close, open } from './open'
import { exportRoutes, exportStraightened, preview, snap, trace } from './routes'

const JOBS: { [K in TaskKind]: Job<K> } = {
  open,
  close,
  trace,
  preview,
  snap,
  distance,
  compare,
  importPoints,
  importMask,
  exportDistance,
  exportRoutes,
  exportStraightened,
  chunk: ({ request }, workspace) => workspace.chunk(request.arrayId, request.index)
}

export async function runTask<K extends TaskKind>(
  task: Task<K>,
  workspace: Workspace,
  monitor: Monitor
): Promise<TaskResult<K>> {
  return JOBS[task.kind](task, workspace, monitor)
}
