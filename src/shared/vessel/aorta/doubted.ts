import type { Doubt, Route } from '../../protocol/route'
import { clamp } from '../../statistics'
import { nearestOnCurve } from '../../volume/curve'
import type { PointLps } from '../../volume/grid'
import { measureStretch } from '../measure/measures'

/** A doubt reaches this far on either side of its places. */
const REACH_MM = 4

/** The stretch of a route that some places span, as one that may be in another structure. */
export function doubtOver({ points, stations, lengthMm }: Route, places: readonly PointLps[]): Doubt {
  const atMm = places.map((place) => stations[nearestOnCurve(points, place).segment].alongMm)
  const [fromMm, toMm] = [Math.min(...atMm) - REACH_MM, Math.max(...atMm) + REACH_MM].map((mm) =>
    clamp(mm, 0, lengthMm)
  )
  return { fromMm, toMm, kind: 'other-structure' }
}

/** A route with more doubts and warnings than the tracer gave it, measured anew. */
export function withDoubts(route: Route, doubts: readonly Doubt[], warnings: readonly string[]): Route {
  const stations = route.stations.map((station) => ({
    ...station,
    ...(doubts.some(({ fromMm, toMm }) => station.alongMm >= fromMm && station.alongMm <= toMm) && {
      doubted: true as const
    })
  }))
  return {
    ...route,
    ...measureStretch({ points: route.points, stations }, 0, Infinity),
    stations,
    doubts: [...route.doubts, ...doubts].sort((a, b) => a.fromMm - b.fromMm),
    warnings: [...route.warnings, ...warnings]
  }
}
