import { loadTileEngine } from '../../src/main/engine/load'
import { solverFor } from '../../src/main/engine/methods'
import { routeRequestSchema, type Route } from '../../src/shared/protocol/route'
import { arcLengths, nearestOnCurve, type Curve } from '../../src/shared/volume/curve'
import { RouteTracer, type TracedScan } from '../../src/shared/vessel/trace'
import type { PointLps } from '../../src/shared/volume/grid'
import type { Phantom } from './phantoms/family'

export const tracerFor = (scan: TracedScan) => new RouteTracer(scan, { tiles: loadTileEngine(), solverFor })

/** A request with default settings, but for those in `rest`. */
export const requestFor = (from: PointLps, ends: readonly PointLps[], rest: object = {}) =>
  routeRequestSchema.parse({ from, ends: ends.map((to) => ({ to })), ...rest })

export const lengthOf = (curve: Curve) => arcLengths(curve).at(-1)!

/** How far the points lie from a line. */
export function distancesTo(line: Curve, points: Curve) {
  const distances = points.map((point) => nearestOnCurve(line, point).distanceMm)
  return { meanMm: distances.reduce((a, b) => a + b) / distances.length, greatestMm: Math.max(...distances) }
}

/** A route's errors against the truth. The diameter's is null where it spans fewer than four voxels. */
export function errorsOf(route: Route, truth: Pick<Phantom, 'centreline' | 'minDiameterMm' | 'voxelMm'>) {
  return {
    ...distancesTo(truth.centreline, route.points),
    lengthPercent: 100 * (route.lengthMm / lengthOf(truth.centreline) - 1),
    diameterMm: truth.minDiameterMm < 4 * truth.voxelMm ? null : (route.minDiameterMm ?? 0) - truth.minDiameterMm
  }
}

export const tracePhantom = (phantom: Phantom) =>
  tracerFor(phantom).trace(requestFor(phantom.from, [phantom.to])).routes[0]
