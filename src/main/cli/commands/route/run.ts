import type { RouteRequest } from '../../../../shared/protocol/route'
import type { ScanSelection } from '../../../../shared/protocol/scan'
import type { RouteSettings } from '../../../../shared/protocol/settings'
import { withAskedStretches, type Asked, type AskedStretch } from '../../../../shared/results/asked-stretches'
import { describeCase, type Results } from '../../../../shared/results/results'
import { warningLines } from '../../../../shared/results/warnings'
import { routeProvenance } from '../../../../shared/text/route-method'
import type { Grid } from '../../../../shared/volume/grid'
import { placeInPatient, type Space } from '../../../../shared/volume/locate'
import type { Vec3 } from '../../../../shared/volume/vec3'
import { methodNotices, solverFor } from '../../../engine/methods'
import { traceRoutes, type RouteWish } from '../../../engine/vessels'
import { exportable } from '../../../io/exports/notices'
import { routesDocument } from '../../../io/exports/routes/route-json'
import { straightenedFile } from '../../../io/exports/routes/straightened-file'
import { checkVolumeName } from '../../../io/exports/volumes/write-volume'
import { checkTarget, writeAtomically, type PendingFile } from '../../../io/files/atomic-write'
import { readMask } from '../../../io/scans/read-overlay'
import type { Scan } from '../../../io/scans/scan'
import { distanceSettingsFrom, type DistanceOptions } from '../../distance-options'
import { placedPoint } from '../../placed-point'
import type { ResultOptions } from '../../result-options'
import { readScanFrom } from '../../scan-options'
import { printJson, printNotices, printText, terminalMonitor } from '../../terminal'
import { checkOutputs, resultFiles } from '../../write-results'
import { routeTable } from './table'

/** The options of `greyway route`, as commander gives them. */
export interface RouteOptions
  extends DistanceOptions, ScanSelection, ResultOptions, Pick<RouteSettings, 'cost' | 'snap' | 'lumen'> {
  auto?: boolean
  from?: Vec3[]
  to?: Vec3[]
  via?: Vec3[]
  noGo?: { centre: Vec3; radiusMm: number }[]
  space: Space
  stretch?: AskedStretch[]
  sheath?: Asked['sheath']
  straightened?: string[]
  turn?: number
}

export async function runRoute(path: string, options: RouteOptions): Promise<void> {
  const { id, straightened = [], stretch: stretches, sheath } = options
  const checkTargets = async (inputs: readonly string[]): Promise<void> => {
    await checkOutputs(options, inputs)
    for (const target of straightened) await checkTarget(target, inputs)
  }
  straightened.forEach(checkVolumeName)
  await checkTargets([path])
  const settings = distanceSettingsFrom(options)
  // Options that the method refuses are found before the scan is read.
  solverFor(settings)
  printNotices(methodNotices(settings))

  const monitor = terminalMonitor()
  const scan = await readScanFrom(path, options, monitor)
  const wish = wishFrom(options, scan.volume.grid)
  const mask = options.mask === undefined ? undefined : await readMask(options.mask, scan.volume.grid, options.segment)
  printNotices(mask?.notices ?? [])
  const inputs = [...scan.files, ...(mask?.files ?? [])]
  await checkTargets(inputs)

  const startedAt = performance.now()
  const traced = traceRoutes({ ...scan, mask: mask?.mask }, wish, monitor)
  const solveSeconds = (performance.now() - startedAt) / 1000
  const { routes, notices: stretchNotices } = withAskedStretches(traced.routes, { ...traced, stretches, sheath })
  const remarks = [...traced.notices, ...stretchNotices]
  if (routes.some(({ smoothedLengthMm }) => smoothedLengthMm !== null)) {
    remarks.push('With this cost a route is a staircase of voxels, longer than the vessel. See its smoothed length.')
  }
  printNotices(remarks)

  const notices = [...methodNotices(settings), ...scan.notices, ...(mask?.notices ?? []), ...remarks]
  const provenance = routeProvenance(traced.request, mask !== undefined)
  const results = { id, provenance, routes, notices: exportable(notices, [scan.description, path, options.mask]) }
  const outputs = await resultFiles(options, results, scan, monitor)
  const straight = straightenedFiles(options, results, traced.request, scan)
  await writeAtomically([...outputs.files, ...straight.files], inputs)

  const later = [...outputs.notices, ...straight.notices]
  printNotices(later)
  printNotices(warningLines(routes))
  if (options.json) printJson({ ...routesDocument(results), solveSeconds, notices: [...notices, ...later] })
  else printText(routeTable(routes))
}

/** The options in LPS mm. The points are checked here, where the error can say which option gave them. */
function wishFrom(options: RouteOptions, grid: Grid): RouteWish {
  const { space, snap, lumen, from, to = [], noGo = [] } = options
  const place = (flag: string) => (given: Vec3) => placedPoint(grid, space, flag, given)
  const start = from?.map(place('--from'))[0]
  const via = (options.via ?? []).map(place('--via'))
  return {
    points: start && { from: start, ends: to.map(place('--to')).map((end) => ({ to: end, via })) },
    noGo: noGo.map(({ centre, radiusMm }) => ({ centre: placeInPatient(grid, centre, space), radiusMm })),
    settings: { ...distanceSettingsFrom(options), snap, lumen }
  }
}

/** With `--auto`, no one knows beforehand whether there will be one route or two. */
function straightenedFiles(
  { straightened = [], turn = 0, mask }: RouteOptions,
  { id, routes }: Results,
  request: RouteRequest,
  scan: Scan
): { files: PendingFile[]; notices: string[] } {
  const files = straightened.slice(0, routes.length).map((target, n) => {
    const provenance = routeProvenance({ ...request, ends: [request.ends[n]] }, mask !== undefined)
    return straightenedFile(target, scan, routes[n], turn, describeCase({ id, provenance }))
  })
  const unwritten = straightened.slice(routes.length).map((target) => `There is no route for ${target}.`)
  const unnamed = files.length > 0 ? routes.slice(files.length) : []
  return { files, notices: [...unwritten, ...unnamed.map(({ name }) => `No --straightened was given for ${name}.`)] }
}
