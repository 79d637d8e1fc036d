import { unmonitored, type Monitor } from '../monitor'
import type { Route, RouteRequest } from '../protocol/route'
import { routeSettingsSchema } from '../protocol/settings'
import type { PointLps } from '../volume/grid'
import { Blood } from './aorta/blood'
import { cautionsOn } from './aorta/cautions'
import { doubtOver, withDoubts } from './aorta/doubted'
import { locateAorta, noAorta } from './aorta/locate'
import type { AortaRouteName } from './aorta/names'
import { coursesOf, steer } from './aorta/points'
import { Sampler } from './learn/sampler'
import type { Solvers } from './search/geodesics'
import { RouteTracer, type TracedScan } from './trace'

export interface OrientedScan extends TracedScan {
  /** Set where the file does not say how the patient lies, so that the grid's axes were assumed. */
  readonly unoriented?: boolean
}

/** Ordinary points: with `noGo` and `settings`, they are a request for `RouteTracer.trace`. */
export interface FoundAorta {
  from: PointLps
  /** "Right iliac" and "Left iliac" where the scan holds the fork, and else "Aorta". */
  ends: { name: AortaRouteName; to: PointLps; via: PointLps[] }[]
  notices: string[]
}

/**
 * Finds the aorta, and both iliacs if the scan holds the fork: docs/automatic.md tells how. Throws an `InputError` that
 * says why if there is none. The scan's mask plays no part.
 */
export function findAorta(scan: OrientedScan, solvers: Solvers, monitor: Monitor = unmonitored): FoundAorta {
  const { courses, cautions, request } = search(scan, solvers, monitor)
  const ends = request.ends.map(({ to, via }, n) => ({ name: courses[n].name, to, via }))
  return { from: request.from, ends, notices: cautions.map(({ text }) => text) }
}

/** Finds the same points, and traces their routes. What should be checked in a route is among its doubts and warnings. */
export function traceAorta(
  scan: OrientedScan,
  solvers: Solvers,
  wish: Pick<RouteRequest, 'noGo' | 'settings'>,
  monitor: Monitor
): { request: RouteRequest; routes: Route[]; names: AortaRouteName[]; notices: string[] } {
  const { courses, cautions, ...found } = search(scan, solvers, monitor)
  const request = { ...found.request, ...wish }
  const isSame = !scan.mask && keyOf(request) === keyOf(found.request)
  const traced = isSame ? { ...found, notices: [] } : new RouteTracer(scan, solvers).trace(request, monitor)
  const routes = traced.routes.map((route, n) => {
    const own = cautions.filter(({ links }) => courses[n].links.includes(links[0]))
    const doubts = own.map(({ links }) =>
      doubtOver(
        route,
        links.map(({ centre }) => centre)
      )
    )
    return withDoubts(
      route,
      doubts,
      own.map(({ text }) => text)
    )
  })
  const notices = cautions.flatMap(({ text, links }) => (links.length === 0 ? text : []))
  return { request, routes, names: courses.map(({ name }) => name), notices: [...notices, ...traced.notices] }
}

function search({ volume, modality, unoriented = false }: OrientedScan, solvers: Solvers, monitor: Monitor) {
  const blood = new Blood(new Sampler(volume, modality))
  const anatomy = locateAorta(blood, monitor)
  if (!anatomy) throw noAorta()
  const courses = coursesOf(anatomy)
  const tracer = new RouteTracer({ volume, modality }, solvers)
  return {
    courses,
    cautions: cautionsOn(anatomy, unoriented),
    ...steer(
      tracer,
      blood,
      courses.map(({ links }) => links),
      monitor
    )
  }
}

/** Requests with the same key give the same routes. */
function keyOf({ noGo, settings }: RouteRequest): string {
  return JSON.stringify([noGo, routeSettingsSchema.parse({ ...settings, threads: undefined })])
}
