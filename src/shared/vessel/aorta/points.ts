import type { Monitor } from '../../monitor'
import { routeRequestSchema } from '../../protocol/route'
import { runsOf } from '../../statistics'
import { nearestOnCurve, type Curve } from '../../volume/curve'
import type { PointLps } from '../../volume/grid'
import { addScaled, scale } from '../../volume/vec3'
import type { Sampler } from '../learn/sampler'
import type { RouteTracer } from '../trace'
import type { Anatomy } from './anatomy'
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
export function endsOf(sampler: Sampler, links: readonly Link[]): [PointLps, PointLps] {
  const [first, last] = [links[0], links[links.length - 1]]
  return [
    first.atEdge ? atEdge(sampler, first, -1) : first.centre,
    last.atEdge ? atEdge(sampler, last, 1) : last.centre
  ]
}

/** The via points that keep the tracer on a course: none, unless it finds a cheaper way. */
export function steer(
  tracer: RouteTracer,
  from: PointLps,
  to: PointLps,
  course: readonly Ring[],
  monitor: Monitor
): PointLps[] {
  let places: number[] = []
  const via = (): PointLps[] => places.map((place) => course[place].centre)
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const [route] = tracer.trace(routeRequestSchema.parse({ from, ends: [{ to, via: via() }] }), monitor).routes
    const missed = missedBy(route.points, course).filter((place) => !places.includes(place))
    if (missed.length === 0) break
    places = [...places, ...missed].sort((a, b) => a - b)
  }
  return via()
}

/** A ring's centre, moved on to near the scan's edge. `way` is -1 against its axis. */
function atEdge(sampler: Sampler, { centre, axis, radiusMm }: Ring, way: 1 | -1): PointLps {
  const heading = scale(axis, way)
  const { exitMm, voxelMm } = sampler.ray(centre, heading)
  const shiftMm = Math.min(exitMm - Math.max(EDGE_MARGIN_MM, voxelMm / 2), radiusMm)
  const point = addScaled(centre, heading, shiftMm)
  return sampler.holds(point) ? point : centre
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
