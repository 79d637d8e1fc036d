import type { CorrectedOutline } from '../protocol/plan'
import type { Route, Station } from '../protocol/route'
import { measureStretch } from '../vessel/measure/measures'
import { cornersOf, measureSection, outlineFrom } from '../vessel/measure/section'
import type { PointLps } from '../volume/grid'
import type { RouteLine } from '../volume/straighten'
import { addScaled, cross, dot, subtract } from '../volume/vec3'
import { placeOn, stationNear } from './places'

/** Sections between two corrected ones that are no further apart than this are blended from the two. */
export const BLEND_MM = 10
/** An outline drawn in a plane tilted by over 20° from the section would read more than 6% too narrow in it. */
const LEAST_TILT_COSINE = Math.cos((20 * Math.PI) / 180)

export type CorrectedStation = Station & {
  /** Set where the outline is the user's, or is blended from two of the user's. */
  corrected?: true
}
export type CorrectedRoute = Omit<Route, 'stations'> & { stations: CorrectedStation[] }

/** Ties an outline, given on the rays of a station's section, to the anatomy. */
export function outlineAt(
  { points, stations }: RouteLine,
  index: number,
  radiiMm: readonly number[]
): CorrectedOutline {
  const { tangent, normal } = stations[index]
  const inPatient = ([x, y]: readonly number[]): PointLps =>
    addScaled(addScaled(points[index], normal, x), cross(tangent, normal), y)
  return { centre: points[index], axis: tangent, corners: cornersOf(radiiMm).map(inPatient) }
}

/** The station that an outline corrects, and the outline on its rays. Null if the route does not pass through it. */
export function fitOutline(route: RouteLine, outline: CorrectedOutline): { index: number; radiiMm: number[] } | null {
  const alongMm = placeOn(route, outline.centre)
  if (alongMm === null) return null
  const index = stationNear(route, alongMm)
  const { tangent, normal } = route.stations[index]
  if (Math.abs(dot(tangent, outline.axis)) < LEAST_TILT_COSINE) return null
  const offsets = outline.corners.map((corner) => subtract(corner, route.points[index]))
  const radiiMm = outlineFrom(
    offsets.map((offset) => [dot(offset, normal), dot(offset, cross(tangent, normal))]),
    0,
    0
  )
  return radiiMm && { index, radiiMm }
}

/** The route with the user's outlines in place of its own, and measured again. The same route if none applies. */
export function correctRoute(route: Route, outlines: readonly CorrectedOutline[] = []): CorrectedRoute {
  const fitted = outlines.flatMap((outline) => fitOutline(route, outline) ?? []).sort((a, b) => a.index - b.index)
  if (fitted.length === 0) return route
  const stations: CorrectedStation[] = [...route.stations]
  const correct = (index: number, radiiMm: number[]): void => {
    const section = measureSection(radiiMm, stations[index].section?.calciumDeg ?? null)
    stations[index] = { ...stations[index], section, atFork: undefined, corrected: true }
  }
  fitted.forEach(({ index, radiiMm }, n) => {
    correct(index, radiiMm)
    const next = fitted.at(n + 1)
    if (!next || stations[next.index].alongMm - stations[index].alongMm > BLEND_MM) return
    for (let between = index + 1; between < next.index; between++) {
      const share = (between - index) / (next.index - index)
      const blended = radiiMm.map((mm, ray) => mm + share * (next.radiiMm[ray] - mm))
      correct(between, blended)
    }
  })
  return { ...route, stations, ...measureStretch({ points: route.points, stations }, 0, route.lengthMm) }
}
