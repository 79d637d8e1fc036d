import type { Monitor } from '../../monitor'
import { routeRequestSchema, type Route, type RouteRequest } from '../../protocol/route'
import { runsOf } from '../../statistics'
import { nearestOnCurve, type Curve } from '../../volume/curve'
import type { PointLps } from '../../volume/grid'
import { addScaled, scale } from '../../volume/vec3'
import type { RouteTracer } from '../trace'
import type { Anatomy } from './anatomy'
import type { Blood } from './blood'
import type { Link } from './link'
import type { AortaRouteName } from './names'
import type { Ring } from './ring'

/** An end keeps this far from the scan's edge, or a voxel if that is more, so that it has a whole section. */
const EDGE_MARGIN_MM = 3
/** A route has left a course where it is outside the lumen of rings at least this round. */
const SURE_ROUNDNESS = 0.6
/** Via points are added at most so many times. */
const MOST_ROUNDS = 3

/** The rings along each route. */
export function coursesOf({ aorta, iliacs }: Anatomy): { name: AortaRouteName; links: readonly Link[] }[] {
  if (!iliacs) return [{ name: 'Aorta', links: aorta }]
  return [
    { name: 'Right iliac', links: [...aorta, ...iliacs[0]] },
    { name: 'Left iliac', links: [...aorta, ...iliacs[1]] }
  ]
}

/** The first and the last point of a course. */
export function endsOf(blood: Blood, links: readonly Link[]): [PointLps, PointLps] {
  const [first, last] = [links[0], links[links.length - 1]]
  return [first.atEdge ? atEdge(blood, first, -1) : first.centre, last.atEdge ? atEdge(blood, last, 1) : last.centre]
}

/** The request that keeps the tracer on the courses, and its routes. It has no via points, unless the tracer finds a cheaper way. */
export function steer(
  tracer: RouteTracer,
  blood: Blood,
  courses: readonly (readonly Link[])[],
  monitor: Monitor
): { request: RouteRequest; routes: Route[] } {
  const [from] = endsOf(blood, courses[0])
  let places = courses.map((): number[] => [])
  for (let round = 0; ; round++) {
    const ends = courses.map((links, n) => ({
      to: endsOf(blood, links)[1],
      via: places[n].map((place) => links[place].centre)
    }))
    const request = routeRequestSchema.parse({ from, ends })
    const { routes } = tracer.trace(request, monitor)
    const more = places.map((known, n) => [...new Set([...known, ...missedBy(routes[n].points, courses[n])])])
    if (round === MOST_ROUNDS || more.flat().length === places.flat().length) return { request, routes }
    places = more.map((each) => each.sort((a, b) => a - b))
  }
}

/** A ring's centre, moved on to near the scan's edge. `way` is -1 against its axis. */
function atEdge(blood: Blood, { centre, axis, radiusMm }: Ring, way: 1 | -1): PointLps {
  const heading = scale(axis, way)
  const { voxelMm } = blood.sampler.ray(centre, heading)
  const shiftMm = Math.min(blood.edgeMm(centre, heading, radiusMm) - Math.max(EDGE_MARGIN_MM, voxelMm / 2), radiusMm)
  const point = addScaled(centre, heading, shiftMm)
  return blood.sampler.holds(point) ? point : centre
}

/** For each stretch of a course that a route misses, the place in the course of a sure ring near its middle. */
function missedBy(route: Curve, course: readonly Ring[]): number[] {
  const missed = course.map(({ centre, radiusMm }) => nearestOnCurve(route, centre).distanceMm > radiusMm + 1)
  return runsOf(missed).flatMap(([first, last]) => {
    const middle = (first + last) / 2
    const worth = (n: number): number => course[n].roundness - (0.3 * Math.abs(n - middle)) / (last - first + 1)
    const best = Array.from({ length: last - first + 1 }, (_, n) => first + n).sort((a, b) => worth(b) - worth(a))[0]
    return last > first && course[best].roundness > SURE_ROUNDNESS ? [best] : []
  })
}
