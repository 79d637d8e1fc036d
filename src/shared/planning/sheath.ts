import type { Sheath } from '../protocol/plan'
import type { Station } from '../protocol/route'
import { clamp, runsOf } from '../statistics'
import type { RouteLine } from '../volume/straighten'
import type { Range } from '../volume/volume'

export const FRENCH_PER_MM = 3

export interface SheathFit extends Sheath {
  readonly outerDiameterMm: number
  /** The length of vessel whose least diameter is below the sheath's, and where that is. */
  readonly narrowerMm: number
  readonly narrower: readonly { readonly fromMm: number; readonly toMm: number }[]
  /** The length with no outline, of which nothing can be said. */
  readonly unmeasuredMm: number
}

export const outerDiameterMm = ({ size, unit }: Sheath): number => (unit === 'Fr' ? size / FRENCH_PER_MM : size)

/** The parts of a range where `holds`. Each station stands for the route half way to its neighbours. */
export function partsWhere<T extends Station>(
  stations: readonly T[],
  [firstMm, lastMm]: Range,
  holds: (station: T) => boolean
): { fromMm: number; toMm: number }[] {
  const halfWay = (n: number, other: number): number =>
    clamp((stations[n].alongMm + (stations[other] ?? stations[n]).alongMm) / 2, firstMm, lastMm)
  return runsOf(stations.map(holds))
    .map(([first, last]) => ({ fromMm: halfWay(first, first - 1), toMm: halfWay(last, last + 1) }))
    .filter(({ fromMm, toMm }) => fromMm < toMm)
}

export const totalMm = (parts: readonly { fromMm: number; toMm: number }[]): number =>
  parts.reduce((sum, { fromMm, toMm }) => sum + toMm - fromMm, 0)

/** Sets a sheath's outer size beside the lumen's least diameters. It gives no verdict: vessels stretch, and calcium does not. */
export function fitSheath({ stations }: RouteLine, rangeMm: Range, sheath: Sheath): SheathFit {
  const diameterMm = outerDiameterMm(sheath)
  const narrower = partsWhere(stations, rangeMm, ({ section }) => !!section && section.leastDiameterMm < diameterMm)
  const unmeasuredMm = totalMm(partsWhere(stations, rangeMm, ({ section }) => !section))
  return { ...sheath, outerDiameterMm: diameterMm, narrowerMm: totalMm(narrower), narrower, unmeasuredMm }
}
