import type { Angle, MeasuredCalipers, Ruler } from '../protocol/plan'
import type { Work } from '../protocol/work'
import type { PointLps } from '../volume/grid'
import type { RouteLine } from '../volume/straighten'
import { cross, distance, dot, norm, subtract } from '../volume/vec3'
import { placeOn } from './places'

export const pointsOf = (caliper: Ruler | Angle): PointLps[] =>
  'vertex' in caliper ? [caliper.from, caliper.vertex, caliper.to] : [caliper.from, caliper.to]

/** The angle at the vertex, from 0° to 180°. */
export function degreesOf({ from, vertex, to }: Angle): number {
  const [a, b] = [subtract(from, vertex), subtract(to, vertex)]
  return (Math.atan2(norm(cross(a, b)), dot(a, b)) * 180) / Math.PI
}

/** The place of each of a caliper's points on the route that it was drawn on. Null if the route has left them. */
export function placesOfCaliper({ onRoute }: Ruler | Angle, route: RouteLine | undefined): number[] | null {
  if (!onRoute || !route) return null
  const places = onRoute.beside.flatMap((point) => placeOn(route, point) ?? [])
  return places.length === onRoute.beside.length ? places : null
}

/**
 * The values of the rulers and angles. Whatever picture they were drawn in, they are measured in straight lines between
 * points in the patient. `routes` has the traced routes by the id of their end.
 */
export function measureCalipers(
  { rulers, angles, ends }: Pick<Work, 'rulers' | 'angles' | 'ends'>,
  routes: Readonly<Record<string, RouteLine>>
): MeasuredCalipers {
  const described = (caliper: Ruler | Angle, name: string) => {
    const end = ends.find(({ id }) => id === caliper.onRoute?.endId)
    const atMm = placesOfCaliper(caliper, end && routes[end.id])
    return { name: caliper.name ?? name, points: pointsOf(caliper), route: end && atMm ? end.name : null, atMm }
  }
  return {
    rulers: rulers.map((ruler, n) => ({
      ...described(ruler, `Ruler ${n + 1}`),
      lengthMm: distance(ruler.from, ruler.to)
    })),
    angles: angles.map((angle, n) => ({ ...described(angle, `Angle ${n + 1}`), degrees: degreesOf(angle) }))
  }
}
