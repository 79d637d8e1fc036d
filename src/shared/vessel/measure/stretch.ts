import type { Measures, Route } from '../../protocol/route'
import type { Range } from '../../volume/volume'
import { measureStretch } from './measures'

export interface MeasuredStretch extends Measures {
  readonly fromMm: number
  readonly toMm: number
}

/** A stretch held to a route that may have been traced again. Null if that leaves all of the route, or none. */
export function stretchWithin(stretchMm: Range | undefined, lengthMm: number): Range | null {
  if (!stretchMm) return null
  const [fromMm, toMm] = [Math.max(stretchMm[0], 0), Math.min(stretchMm[1], lengthMm)]
  return fromMm < toMm && toMm - fromMm < lengthMm ? [fromMm, toMm] : null
}

export function measuredStretch(route: Route, [fromMm, toMm]: Range): MeasuredStretch {
  return { fromMm, toMm, ...measureStretch(route, fromMm, toMm) }
}

export function isOutsideLumen(route: Route, alongMm: number): boolean {
  return route.outsideLumen.some(({ fromMm, toMm }) => alongMm >= fromMm && alongMm <= toMm)
}
