import type { RouteEnd } from '../../shared/protocol/work'
import type { PointLps } from '../../shared/volume/grid'
import { distance } from '../../shared/volume/vec3'

/** The via points with one more, put where it makes the least detour, so that they can be placed in any order. */
export function withVia(start: PointLps, { via, to }: RouteEnd, point: PointLps): PointLps[] {
  const detoursMm = [start, ...via].map((before, n) => {
    const after = via[n] ?? to
    return distance(before, point) + distance(point, after) - distance(before, after)
  })
  return via.toSpliced(detoursMm.indexOf(Math.min(...detoursMm)), 0, point)
}
