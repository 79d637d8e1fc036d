import { InputError } from '../../shared/errors'
import type { Route, RouteRequest } from '../../shared/protocol/route'
import type { ScanSelection } from '../../shared/protocol/scan'
import type { RouteSettings } from '../../shared/protocol/settings'
import { routeProvenance } from '../../shared/text/route-method'
import { measuredStretch } from '../../shared/vessel/measure/stretch'
import { RouteTracer } from '../../shared/vessel/trace'
import type { Grid, PointLps } from '../../shared/volume/grid'
import { locateVoxel, placeInPatient, type Space } from '../../shared/volume/locate'
import type { Vec3 } from '../../shared/volume/vec3'
import type { Range } from '../../shared/volume/volume'
import { checkTarget, writeAtomically } from '../io/files/atomic-write'
import { readMask } from '../io/scans/read-overlay'
import type { NamedRoute } from '../io/exports/routes/named-route'
import { routesDocument } from '../io/exports/routes/route-json'
import { straightenedFile } from '../io/exports/routes/straightened-file'
import { routeFile, routeFormatOf } from '../io/exports/routes/write-routes'
import { checkVolumeName } from '../io/exports/volumes/write-volume'
import { loadTileEngine } from '../engine/load'
import { methodNotices, solverFor } from '../engine/methods'
import { distanceSettingsFrom, type DistanceOptions } from './distance-options'
import { routeTable } from './route-table'
import { readScanFrom } from './scan-options'
import { printJson, printNotices, printText, terminalMonitor } from './terminal'

/** The options of `greyway route`, as commander gives them. */
export interface RouteOptions extends DistanceOptions, ScanSelection, Pick<RouteSettings, 'cost' | 'snap' | 'lumen'> {
  from: Vec3[]
  to: Vec3[]
  via?: Vec3[]
  noGo?: { centre: Vec3; radiusMm: number }[]
  space: Space
  stretch?: Range
  out?: string[]
  straightened?: string[]
  turn?: number
  json?: boolean
}

export async function runRoute(path: string, options: RouteOptions): Promise<void> {
  const { out = [], straightened = [], turn = 0 } = options
  const checkTargets = async (inputs: readonly string[]): Promise<void> => {
    for (const target of [...out, ...straightened]) await checkTarget(target, inputs)
  }
  out.forEach(routeFormatOf)
  straightened.forEach(checkVolumeName)
  await checkTargets([path])
  const settings = distanceSettingsFrom(options)
  // Options that the method refuses are found before the scan is read.
  solverFor(settings)
  printNotices(methodNotices(settings))

  const monitor = terminalMonitor()
  const { volume, modality, ...scan } = await readScanFrom(path, options, monitor)
  const request = requestFrom(options, volume.grid)
  const mask = options.mask === undefined ? undefined : await readMask(options.mask, volume.grid)
  printNotices(mask?.notices ?? [])
  const inputs = [...scan.files, ...(mask?.files ?? [])]
  await checkTargets(inputs)

  const tracer = new RouteTracer(
    { volume, modality, mask: mask?.mask },
    { tiles: loadTileEngine(options.threads), solverFor }
  )
  const startedAt = performance.now()
  let traced: ReturnType<RouteTracer['trace']>
  try {
    traced = tracer.trace(request, monitor)
  } finally {
    tracer.close()
  }
  const solveSeconds = (performance.now() - startedAt) / 1000
  const routes = traced.routes.map((route, n) => named(route, `Route ${n + 1}`, options.stretch))
  const remarks = [...traced.notices, ...routes.flatMap((route) => stretchNotice(route, options.stretch))]
  printNotices(remarks)

  const provenance = routeProvenance(request, mask !== undefined)
  const volumes = straightened.map((target, n) =>
    straightenedFile(
      target,
      { volume, modality },
      routes[n].route,
      turn,
      routeProvenance({ ...request, ends: [request.ends[n]] }, mask !== undefined)
    )
  )
  await writeAtomically([...out.map((target) => routeFile(target, routes, provenance)), ...volumes], inputs)

  printNotices(routes.flatMap(({ name, route }) => route.warnings.map((warning) => `${name}: ${warning}`)))
  const notices = [...methodNotices(settings), ...scan.notices, ...(mask?.notices ?? []), ...remarks]
  if (options.json) printJson({ ...routesDocument(routes, provenance), solveSeconds, notices })
  else printText(routeTable(routes))
}

/** The request in LPS mm. Its points are checked here, where the error can say which option gave them. */
function requestFrom(options: RouteOptions, grid: Grid): RouteRequest {
  const { space, snap, lumen, noGo = [] } = options
  const placed = (flag: string, given: Vec3[] = []): PointLps[] =>
    given.map((coordinates) => {
      const point = placeInPatient(grid, coordinates, space)
      locateVoxel(grid, point, `The point ${flag} ${coordinates.join(',')}`)
      return point
    })
  const [[from], via] = [placed('--from', options.from), placed('--via', options.via)]
  return {
    from,
    ends: placed('--to', options.to).map((to) => ({ to, via })),
    noGo: noGo.map(({ centre, radiusMm }) => ({ centre: placeInPatient(grid, centre, space), radiusMm })),
    settings: { ...distanceSettingsFrom(options), snap, lumen }
  }
}

function named(route: Route, name: string, stretchMm?: Range): NamedRoute {
  if (!stretchMm) return { name, route }
  const [fromMm, toMm] = [stretchMm[0], Math.min(stretchMm[1], route.lengthMm)]
  if (fromMm < toMm) return { name, route, stretch: measuredStretch(route, [fromMm, toMm]) }
  throw new InputError(
    `--stretch begins at ${fromMm} mm, but ${name} is only ${route.lengthMm.toFixed(1)} mm long. Give a stretch within it.`
  )
}

function stretchNotice({ name, stretch }: NamedRoute, asked?: Range): string[] {
  if (!stretch || stretch.toMm === asked?.[1]) return []
  return [`${name} ends at ${stretch.toMm.toFixed(1)} mm, so its stretch ends there too.`]
}
