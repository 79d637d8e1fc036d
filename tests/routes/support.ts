import type { Route } from '../../src/shared/protocol/route'
import { arcLengths, normalTo, tangentAt } from '../../src/shared/volume/curve'
import { measureStretch } from '../../src/shared/vessel/measure/measures'
import type { Vec3 } from '../../src/shared/volume/vec3'

/** A route through the given points. Its lumen is 4 mm wide, but for the second point, which is outside it. */
export function routeThrough(points: Vec3[]): Route {
  const lengths = arcLengths(points)
  const round = { leastDiameterMm: 4, greatestDiameterMm: 4, equivalentDiameterMm: 4, areaMm2: 4 * Math.PI }
  let normal: Vec3 = [0.6, 0.8, 0]
  const stations = points.map((_, n) => ({
    alongMm: lengths[n],
    tangent: tangentAt(points, n),
    normal: (normal = normalTo(tangentAt(points, n), normal)),
    curvaturePerMm: 0,
    section: n === 1 ? null : { ...round, calciumDeg: null, outlineMm: Array(8).fill(2) }
  }))
  return {
    ...measureStretch({ points, stations }, 0, Infinity),
    ...{ points, stations, cost: 1, lumen: [100, 500], warnings: ['It leaves the lumen.'] },
    ...{ doubts: [], forks: [], alternatives: [], smoothedLengthMm: null },
    outsideLumen: points.length > 1 ? [{ fromMm: lengths[1], toMm: lengths[1] }] : []
  }
}

export const line = (from: Vec3, step: Vec3, count: number) =>
  routeThrough(Array.from({ length: count }, (_, n) => from.map((mm, axis) => mm + n * step[axis]) as unknown as Vec3))
