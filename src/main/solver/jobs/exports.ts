import { routeProvenance } from '../../../shared/text/route-method'
import { measuredStretch, stretchWithin } from '../../../shared/vessel/measure/stretch'
import { writeAtomically } from '../../io/files/atomic-write'
import { straightenedFile } from '../../io/exports/routes/straightened-file'
import { routeFile } from '../../io/exports/routes/write-routes'
import { pathOf, type Job } from './job'

export const exportRoutes: Job<'exportRoutes'> = async (task) => {
  const routes = task.request.routes.map(({ stretchMm, ...named }) => {
    const within = stretchWithin(stretchMm, named.route.lengthMm)
    return within ? { ...named, stretch: measuredStretch(named.route, within) } : named
  })
  await writeAtomically([routeFile(pathOf(task), routes, routeProvenance(task.request.tracedBy))], task.inputs)
  return { notices: [] }
}

export const exportStraightened: Job<'exportStraightened'> = async (task, workspace) => {
  const { scanId, route, turnDeg, tracedBy } = task.request
  const file = straightenedFile(pathOf(task), workspace.scan(scanId).scan, route, turnDeg, routeProvenance(tracedBy))
  await writeAtomically([file], task.inputs)
  return { notices: [] }
}
