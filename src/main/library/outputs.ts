import { outcomeOf } from '../../shared/cohort/cases'
import { InputError } from '../../shared/errors'
import type { Route } from '../../shared/protocol/route'
import { completed, type Results } from '../../shared/results/results'
import { tableCsv } from '../../shared/results/table'
import { contains, toIndex, type Grid } from '../../shared/volume/grid'
import { maskOf, surfaceOf } from '../io/exports/lumen'
import { exportable } from '../io/exports/notices'
import { enclosedMl } from '../io/exports/surfaces/mesh'
import type * as Api from './api'
import { checked, progressSchema, volumeSchema } from './options'

type Traced = Api.Routes | Api.Tree

/** What the exports are made from. With the scan, they also hold its notices. */
export function resultsOf(traced: Traced, scan: Partial<Api.Scan> = {}): Results {
  const { id, provenance, notices = [], files = [] } = traced
  const routes: unknown = 'branches' in traced ? traced.branches : traced.routes
  if (!Array.isArray(routes)) throw new InputError('Give what route or tree returned.')
  const told = exportable([...(scan.notices ?? []), ...notices], [scan.description, ...files])
  return { id, provenance, routes: routes.map((route: Route, n) => completed(route, n)), notices: told }
}

/** Checks the arguments that the functions below share. */
function prepared(scan: Api.Volume, traced: Traced, options: Api.Progress = {}) {
  const { grid, voxels, modality } = checked(volumeSchema, scan, 'volume')
  const results = resultsOf(traced, scan)
  checkWithin(grid, results)
  const monitor = { progress: checked(progressSchema, options, 'options').onProgress }
  return { volume: { grid, voxels }, modality, results, monitor }
}

function checkWithin(grid: Grid, { routes }: Results): void {
  const away = routes.find(({ points }) => !contains(grid.size, toIndex(grid, points[points.length >> 1])))
  if (away) throw new InputError(`${away.name} lies outside this volume. Give the volume that it was traced in.`)
}

export const lumenMask: typeof Api.lumenMask = async (scan, traced, options) => {
  const { volume, results, monitor } = prepared(scan, traced, options)
  return { ...maskOf(results, volume.grid, monitor), files: traced.files }
}

export const surface: typeof Api.surface = async (scan, traced, options) => {
  const { volume, results, monitor } = prepared(scan, traced, options)
  const mesh = await surfaceOf(results, volume.grid, monitor)
  return { ...mesh, volumeMl: enclosedMl(mesh), files: traced.files }
}

export const table: typeof Api.table = async (traced) => ({
  ...{ format: 'csv', text: tableCsv(resultsOf(traced)) },
  ...{ notices: [], files: traced.files }
})

export const report: typeof Api.report = async (scan, traced, options) => {
  const { results, monitor, ...shown } = prepared(scan, traced, options)
  const { format = 'from memory' } = scan as Api.Scan
  const { reportOf } = await import('../io/exports/report')
  return { format: 'html', text: reportOf(results, { ...shown, format }, monitor), notices: [], files: traced.files }
}

export const summary: typeof Api.summary = async (folder, out, options = {}) => {
  const { writeSummary } = await import('../io/exports/summary')
  const { onProgress } = checked(progressSchema, options, 'options')
  const { cases, notices } = await writeSummary(folder, [out], { progress: onProgress })
  return { cases: cases.map(outcomeOf), notices }
}
