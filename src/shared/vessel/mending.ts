import type { Route } from '../protocol/route'
import type { RouteSettings } from '../protocol/settings'
import type { Anchor } from './anchor'

/** A route with less than this unmeasured has only passed a branch. */
const UNMEASURED_MM = 10

function unmeasuredMm({ stations, lengthMm }: Route): number {
  return (lengthMm * stations.filter((station) => !station.section).length) / stations.length
}

/** Whether a route between points in vessels seems to have left the lumen, so that a strict search may find a better one. */
export function mayMend(
  { cost, maxDistance }: RouteSettings,
  chains: readonly Anchor[][],
  routes: readonly Route[]
): boolean {
  if (cost !== 'vessel' || maxDistance !== undefined) return false
  return routes.some(
    (route, n) =>
      chains[n].every((anchor) => anchor.inVessel) &&
      (route.outsideLumen.length > 0 || unmeasuredMm(route) > UNMEASURED_MM)
  )
}

/** Whether the strict route is clearly better. One of about the same length may only cross the same wall where that is harder to see. */
export function mends(strict: Route, first: Route): boolean {
  const gain =
    first.outsideLumen.length - strict.outsideLumen.length ||
    unmeasuredMm(first) - unmeasuredMm(strict) - UNMEASURED_MM / 2
  return gain > 0 && Math.abs(Math.log(strict.lengthMm / first.lengthMm)) > 0.15
}
