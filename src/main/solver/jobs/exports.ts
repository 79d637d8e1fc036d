import { resultsOfWork } from '../../../shared/results/from-window'
import { describeCase } from '../../../shared/results/results'
import { tableCsv } from '../../../shared/results/table'
import { routeProvenance } from '../../../shared/text/route-method'
import { lumenShape } from '../../../shared/vessel/lumen/tubes'
import { maskOf, surfaceOf } from '../../io/exports/lumen'
import { checkTableName, textFile } from '../../io/exports/named-file'
import { straightenedFile } from '../../io/exports/routes/straightened-file'
import { routeFile } from '../../io/exports/routes/write-routes'
import { enclosedMl } from '../../io/exports/surfaces/mesh'
import { surfaceFile } from '../../io/exports/surfaces/surface-file'
import { volumeFile } from '../../io/exports/volumes/write-volume'
import { writeAtomically } from '../../io/files/atomic-write'
import { pathOf, type Job } from './job'

export const exportRoutes: Job<'exportRoutes'> = async (task) => {
  const results = resultsOfWork(task.request)
  await writeAtomically([routeFile(pathOf(task), results)], task.inputs)
  return { notices: results.notices }
}

export const exportTable: Job<'exportTable'> = async (task) => {
  checkTableName(pathOf(task))
  const results = resultsOfWork(task.request)
  await writeAtomically([textFile(pathOf(task), tableCsv(results))], task.inputs)
  return { notices: results.notices }
}

export const exportLumenMask: Job<'exportLumenMask'> = async (task, workspace, monitor) => {
  const mask = maskOf(resultsOfWork(task.request), workspace.scan(task.request.scanId).scan.volume.grid, monitor)
  await writeAtomically([volumeFile(pathOf(task), mask, mask.provenance)], task.inputs)
  return { notices: mask.notices }
}

export const exportSurface: Job<'exportSurface'> = async (task, workspace, monitor) => {
  const { grid } = workspace.scan(task.request.scanId).scan.volume
  const surface = await surfaceOf(resultsOfWork(task.request), grid, monitor)
  await writeAtomically([surfaceFile(pathOf(task), surface, surface.provenance)], task.inputs)
  return { notices: surface.notices }
}

export const exportStraightened: Job<'exportStraightened'> = async (task, workspace) => {
  const { scanId, caseId, route, turnDeg, tracedBy } = task.request
  const provenance = describeCase({ id: caseId, provenance: routeProvenance(tracedBy) })
  const file = straightenedFile(pathOf(task), workspace.scan(scanId).scan, route, turnDeg, provenance)
  await writeAtomically([file], task.inputs)
  return { notices: [] }
}

export const lumenSurface: Job<'lumenSurface'> = async ({ request }, workspace, monitor) => {
  const { tubes, notices } = lumenShape(request.routes)
  const surfaces = await import('../../io/exports/surfaces/lumen-surface')
  const mesh = surfaces.lumenSurface(tubes, workspace.scan(request.scanId).scan.volume.grid, monitor, 'screen')
  // Hundredths of a mm are enough to show, and keep the answer short.
  const points = Array.from(mesh.points, (mm) => Math.round(100 * mm) / 100)
  return { points, triangles: [...mesh.triangles], volumeMl: enclosedMl(mesh), notices }
}
