import type { Route } from '../protocol/route'
import { indexBefore } from '../volume/curve'
import type { Range } from '../volume/volume'

/** The index of the station nearest to a place. */
export function stationNear({ stations }: Route, alongMm: number): number {
  const places = stations.map((station) => station.alongMm)
  const n = indexBefore(places, alongMm)
  return places[n + 1] - alongMm < alongMm - places[n] ? n + 1 : n
}

/** How wide a picture must be to show the lumen between two places, with some of its surroundings. */
export function fieldWidthMm({ stations }: Route, [fromMm, toMm]: Range = [0, Infinity]): number {
  const widestMm = stations
    .filter(({ alongMm }) => alongMm >= fromMm && alongMm <= toMm)
    .reduce((mm, { section }) => Math.max(mm, section?.greatestDiameterMm ?? 0), 0)
  return widestMm > 0 ? 1.15 * widestMm + 8 : 40
}
