import { degreesOf, pointsOf } from '../../shared/planning/calipers'
import type { Angle, Ruler } from '../../shared/protocol/plan'
import type { Work } from '../../shared/protocol/work'
import type { PointLps } from '../../shared/volume/grid'
import { distance } from '../../shared/volume/vec3'

export type Caliper = Ruler | Angle

/** Where a click in one of a route's own pictures lies on that route. */
export interface Beside {
  readonly endId: string
  readonly point: PointLps
  readonly turnDeg: number
}

export const caliperText = (caliper: Caliper): string =>
  'vertex' in caliper ? `${degreesOf(caliper).toFixed(1)}°` : `${distance(caliper.from, caliper.to).toFixed(1)} mm`

/** A ruler through two points, or an angle through three. */
export function caliperThrough(points: readonly PointLps[]): Caliper {
  const [from, to] = [points[0], points[points.length - 1]]
  return points.length > 2 ? { from, vertex: points[1], to } : { from, to }
}

/** The change to the work that puts `next` in a caliper's place, or for null deletes it. */
export function replacing({ rulers, angles }: Work, old: Caliper, next: Caliper | null): Partial<Work> {
  const swapped = <T extends Caliper>(all: readonly T[]): T[] =>
    all.flatMap((caliper) => (caliper !== old ? caliper : next ? { ...caliper, ...next } : []))
  return 'vertex' in old ? { angles: swapped(angles) } : { rulers: swapped(rulers) }
}

/** A caliper with one of its points moved. Moved in a slice, it no longer belongs to a route's pictures. */
export function movedCaliper(caliper: Caliper, n: number, point: PointLps, beside?: Beside): Caliper {
  const { onRoute } = caliper
  return {
    ...caliperThrough(pointsOf(caliper).with(n, point)),
    onRoute: onRoute && beside && { ...onRoute, beside: onRoute.beside.with(n, beside.point) }
  }
}
