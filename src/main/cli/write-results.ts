import type { Monitor } from '../../shared/monitor'
import type { Results } from '../../shared/results/results'
import { tableCsv } from '../../shared/results/table'
import { maskOf, surfaceOf } from '../io/exports/lumen'
import { checkReportName, checkTableName, textFile } from '../io/exports/named-file'
import { checkRoutesName, routeFile } from '../io/exports/routes/write-routes'
import { checkSurfaceName, surfaceFile } from '../io/exports/surfaces/surface-file'
import { checkVolumeName, volumeFile } from '../io/exports/volumes/write-volume'
import { checkTarget, type PendingFile } from '../io/files/atomic-write'
import type { Scan } from '../io/scans/scan'
import { targetsOf, type ResultOptions } from './result-options'

/** Refuses outputs that could not be written, before any long work. */
export async function checkOutputs(options: ResultOptions, inputs: readonly string[]): Promise<void> {
  const { out = [], table, report, lumenMask, surface = [] } = options
  out.forEach(checkRoutesName)
  surface.forEach(checkSurfaceName)
  if (table !== undefined) checkTableName(table)
  if (report !== undefined) checkReportName(report)
  if (lumenMask !== undefined) checkVolumeName(lumenMask)
  for (const target of targetsOf(options)) await checkTarget(target, inputs)
}

/** The files that the options ask for, and the notices of the mask and the surface. */
export async function resultFiles(
  { out = [], table, report, lumenMask, surface = [] }: ResultOptions,
  results: Results,
  scan: Scan,
  monitor: Monitor
): Promise<{ files: PendingFile[]; notices: readonly string[] }> {
  const { grid } = scan.volume
  const files = out.map((path) => routeFile(path, results))
  const notices: string[] = []
  if (table !== undefined) files.push(textFile(table, tableCsv(results)))
  if (report !== undefined) {
    const { reportOf } = await import('../io/exports/report')
    files.push(textFile(report, reportOf(results, scan, monitor)))
  }
  if (lumenMask !== undefined) {
    const mask = maskOf(results, grid, monitor)
    files.push(volumeFile(lumenMask, mask, mask.provenance))
    notices.push(...mask.notices)
  }
  if (surface.length > 0) {
    const mesh = await surfaceOf(results, grid, monitor)
    files.push(...surface.map((path) => surfaceFile(path, mesh, mesh.provenance)))
    notices.push(...mesh.notices)
  }
  return { files, notices: [...new Set(notices)] }
}
