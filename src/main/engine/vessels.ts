import type { Monitor } from '../../shared/monitor'
import type { Route, RouteRequest } from '../../shared/protocol/route'
import { traceAorta, type OrientedScan } from '../../shared/vessel/aorta'
import { RouteTracer } from '../../shared/vessel/trace'
import { growTree, type TreeRequest } from '../../shared/vessel/tree'
import type { VesselTree } from '../../shared/vessel/tree/branch'
import { loadTileEngine } from './load'
import { solverFor } from './methods'

/** Without `points`, the aorta and the iliacs are found. */
export interface RouteWish extends Pick<RouteRequest, 'noGo' | 'settings'> {
  readonly points?: Pick<RouteRequest, 'from' | 'ends'>
}

export interface TracedRoutes {
  readonly request: RouteRequest
  readonly routes: readonly Route[]
  /** Those of routes that were found with no points. */
  readonly names?: readonly string[]
  readonly notices: readonly string[]
}

const solversOf = (threads?: number) => ({ tiles: loadTileEngine(threads), solverFor })

/** Traces once, as a command or the library does, and keeps nothing. */
export function traceRoutes(scan: OrientedScan, { points, noGo, settings }: RouteWish, monitor: Monitor): TracedRoutes {
  const solvers = solversOf(settings.threads)
  if (!points) return traceAorta(scan, solvers, { noGo, settings }, monitor)
  const request = { from: points.from, ends: points.ends, noGo, settings }
  const tracer = new RouteTracer(scan, solvers)
  try {
    return { request, ...tracer.trace(request, monitor) }
  } finally {
    tracer.close()
  }
}

export function traceTree(
  scan: OrientedScan,
  request: TreeRequest & { threads?: number },
  monitor: Monitor
): VesselTree {
  return growTree(scan, solversOf(request.threads), request, monitor)
}
