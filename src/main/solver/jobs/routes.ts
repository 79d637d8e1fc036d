import { straighten } from '../../../shared/volume/straighten'
import { writeAtomically } from '../../io/atomic-write'
import { routeFile } from '../../io/routes/write-routes'
import { volumeFile } from '../../io/write-volume'
import { pathOf, type Job } from './job'

export const trace: Job<'trace'> = ({ request }, workspace, monitor) =>
  workspace.scan(request.scanId).tracer.trace(request.route, monitor)

export const preview: Job<'preview'> = ({ request }, workspace, monitor) =>
  workspace.scan(request.scanId).tracer.preview(request.route, monitor)

export const snap: Job<'snap'> = ({ request }, workspace) =>
  workspace.scan(request.scanId).tracer.snap(request.point, request.settings)

export const exportRoutes: Job<'exportRoutes'> = async (task) => {
  const { routes, settings } = task.request
  await writeAtomically([routeFile(pathOf(task), routes, JSON.stringify(settings))], task.inputs)
  return { notices: [] }
}

export const exportStraightened: Job<'exportStraightened'> = async (task, workspace) => {
  const { scanId, route, angleDeg } = task.request
  const straightened = straighten(workspace.scan(scanId).scan.volume, route, { angleDeg })
  await writeAtomically([volumeFile(pathOf(task), straightened, 'straightened')], task.inputs)
  return { notices: [] }
}
