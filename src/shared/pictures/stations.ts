import type { Route } from '../protocol/route'
import type { Range } from '../volume/volume'

export { stationNear } from '../planning/places'

/** How wide a picture must be to show the lumen between two places, with some of its surroundings. */
export function fieldWidthMm({ stations }: Route, [fromMm, toMm]: Range = [0, Infinity]): number {
  const widestMm = stations
    .filter(({ alongMm }) => alongMm >= fromMm && alongMm <= toMm)
    .reduce((mm, { section }) => Math.max(mm, section?.greatestDiameterMm ?? 0), 0)
  return widestMm > 0 ? 1.15 * widestMm + 8 : 40
}
