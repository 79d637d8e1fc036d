import type { Landmark } from '../protocol/plan'
import type { Route } from '../protocol/route'
import type { PointLps } from '../volume/grid'
import { placeOn, stationNear } from './places'

export interface PlacedLandmark {
  /** Null for a fork that the user has not named. */
  readonly id: string | null
  readonly name: string
  readonly atMm: number
  readonly point: PointLps
  /** Of the section there. Null where it has no outline, and the greatest also where it opens into a fork. */
  readonly leastDiameterMm: number | null
  readonly greatestDiameterMm: number | null
}

/** The landmarks that a route passes, in order. Each fork is one too, unless a named one lies in its mouth. */
export function landmarksOn(route: Route, landmarks: readonly Landmark[] = []): PlacedLandmark[] {
  const named = landmarks.flatMap((landmark) => {
    const atMm = placeOn(route, landmark.point)
    return atMm === null ? [] : [{ ...landmark, atMm }]
  })
  const forks = route.forks.flatMap(({ atMm, fromMm, toMm, point }, n) =>
    named.some((other) => other.atMm >= fromMm && other.atMm <= toMm)
      ? []
      : { id: null, name: `Fork ${n + 1}`, point, atMm }
  )
  return [...named, ...forks]
    .sort((a, b) => a.atMm - b.atMm)
    .map((landmark) => {
      const { section, atFork } = route.stations[stationNear(route, landmark.atMm)]
      const { leastDiameterMm = null, greatestDiameterMm = null } = section ?? {}
      return { ...landmark, leastDiameterMm, greatestDiameterMm: atFork ? null : greatestDiameterMm }
    })
}
