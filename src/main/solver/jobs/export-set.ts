import { writeFile } from 'node:fs/promises'
import { InputError } from '../../../shared/errors'
import type { Monitor } from '../../../shared/monitor'
import { resultsOfWork } from '../../../shared/results/from-window'
import { isTree, type Results } from '../../../shared/results/results'
import { tableCsv } from '../../../shared/results/table'
import { exportName } from '../../../shared/text/file-names'
import type { Grid } from '../../../shared/volume/grid'
import { folderOf, zipOf } from '../../io/exports/bundle'
import { maskOf, surfaceOf } from '../../io/exports/lumen'
import { textFile } from '../../io/exports/named-file'
import { routeFile } from '../../io/exports/routes/write-routes'
import { surfaceFile } from '../../io/exports/surfaces/surface-file'
import { volumeFile } from '../../io/exports/volumes/write-volume'
import { writeAtomically, type PendingFile } from '../../io/files/atomic-write'
import { pathOf, type Job } from './job'

interface Part {
  readonly files: readonly PendingFile[]
  readonly notices: readonly string[]
}

export const exportSet: Job<'exportSet'> = async (task, workspace, monitor) => {
  const { scanId, caseId, as, measured, made } = task.request
  const { grid } = workspace.scan(scanId).scan.volume
  const parts: Part[] = []
  for (const work of measured) parts.push(await filesOf(resultsOfWork({ ...work, caseId }), grid, monitor))
  const fromPage = made.map(({ what, extension, base64 }): PendingFile => ({
    path: exportName(caseId, what, extension),
    write: (path) => writeFile(path, base64, 'base64')
  }))
  const files = [...parts.flatMap((part) => part.files), ...fromPage]
  await writeAtomically([(as === 'zip' ? zipOf : folderOf)(pathOf(task), files, monitor)], task.inputs)
  return { notices: [...new Set(parts.flatMap(({ notices }) => notices))] }
}

async function filesOf(results: Results, grid: Grid, monitor: Monitor): Promise<Part> {
  const { id = '', routes, notices } = results
  const [lines, prefix] = isTree(results) ? ['tree', 'tree-'] : ['routes', '']
  const named = (what: string, extension: string): string => exportName(id, prefix + what, extension)
  const formats = routes.length > 0 ? ['json', 'csv', 'mrk.json'] : ['json']
  const files = [
    textFile(named('table', 'csv'), tableCsv(results)),
    ...formats.map((extension) => routeFile(exportName(id, lines, extension), results))
  ]
  if (routes.length === 0) return { files, notices }
  try {
    const mask = maskOf(results, grid, monitor)
    const surface = await surfaceOf(results, grid, monitor)
    files.push(volumeFile(named('lumen-mask', 'nii.gz'), mask, mask.provenance))
    files.push(surfaceFile(named('lumen', 'stl'), surface, surface.provenance))
    const whose = isTree(results) ? 'The tree' : 'The routes'
    return { files, notices: [...notices, ...mask.notices.map((notice) => `${whose}: ${notice}`)] }
  } catch (error) {
    // A route with no lumen, as the paper's costs can give, still has its other files.
    if (!(error instanceof InputError)) throw error
    return { files, notices: [...notices, error.message] }
  }
}
