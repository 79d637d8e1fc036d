import type { Span } from '../protocol/plan'
import { indexBefore, nearestOnCurve, pointAlong } from '../volume/curve'
import type { PointLps } from '../volume/grid'
import type { RouteLine } from '../volume/straighten'
import { dot, normalize, subtract } from '../volume/vec3'
import type { Range } from '../volume/volume'

/** A route traced again runs within this of its old line, even where no lumen is outlined. */
const LEAST_REACH_MM = 3
/** A point counts as past a route's end when it lies within 60° of straight ahead. */
const AHEAD_COSINE = 0.5
/** A point no further than this past the end is at the end: snapping moves a click about as much. */
const END_SLACK_MM = 1

const placesOf = ({ stations }: RouteLine): number[] => stations.map(({ alongMm }) => alongMm)

/** The point at a place on a route, held to its ends. It ties the place to the anatomy. */
export function pointAt(route: RouteLine, alongMm: number): PointLps {
  return pointAlong(route.points, placesOf(route), alongMm)
}

export function spanAt(route: RouteLine, [fromMm, toMm]: Range): Span {
  return { from: pointAt(route, fromMm), to: pointAt(route, toMm) }
}

/** The index of the station nearest to a place. */
export function stationNear(route: RouteLine, alongMm: number): number {
  const places = placesOf(route)
  const n = indexBefore(places, alongMm)
  return places[n + 1] - alongMm < alongMm - places[n] ? n + 1 : n
}

/** The place nearest to a point, and whether the route passes the point, stops short of it, or goes another way. */
function locate({ points, stations }: RouteLine, point: PointLps): { alongMm: number; lies: 'on' | 'past' | 'off' } {
  const { segment, share, distanceMm } = nearestOnCurve(points, point)
  const [before, after] = [stations[segment], stations[segment + 1] ?? stations[segment]]
  // To a nanometre, so that a place comes back from its point as the number that was typed.
  const alongMm = Math.min(
    Number((before.alongMm + share * (after.alongMm - before.alongMm)).toFixed(6)),
    after.alongMm
  )
  const nearest = share < 0.5 ? segment : Math.min(segment + 1, stations.length - 1)
  const outwards = nearest === 0 ? -1 : nearest === stations.length - 1 ? 1 : 0
  const ahead = outwards * dot(normalize(subtract(point, points[nearest])), stations[nearest].tangent)
  if (ahead > AHEAD_COSINE && distanceMm > END_SLACK_MM) return { alongMm, lies: 'past' }
  const reachMm = Math.max(LEAST_REACH_MM, (stations[nearest].section?.leastDiameterMm ?? 0) / 2)
  return { alongMm, lies: distanceMm <= reachMm ? 'on' : 'off' }
}

/** How far along a route it passes a point, or null if the point is not in its lumen. */
export function placeOn(route: RouteLine, point: PointLps): number | null {
  const { alongMm, lies } = locate(route, point)
  return lies === 'on' ? alongMm : null
}

/** Where a span lies on a route. It is `cut` if the route stops short of one of its ends. Null if it is not on it. */
export function spanOn(route: RouteLine, { from, to }: Span): { rangeMm: Range; cut: boolean } | null {
  const ends = [locate(route, from), locate(route, to)]
  const [fromMm, toMm] = ends.map(({ alongMm }) => alongMm).sort((a, b) => a - b)
  if (ends.some(({ lies }) => lies === 'off') || !(fromMm < toMm)) return null
  return { rangeMm: [fromMm, toMm], cut: ends.some(({ lies }) => lies === 'past') }
}
