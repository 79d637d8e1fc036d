// When a route between points in vessels looks wrong, a second search is made, and kept only if it is clearly better.
import type { Sphere } from '../../protocol/geometry'
import type { Route } from '../../protocol/route'
import { distance } from '../../volume/vec3'
import type { Anchor } from '../learn/anchor'

/** A route with less than this unmeasured has only passed a branch. */
const UNMEASURED_MM = 10
/** A lumen this many times as wide as at any of the user's points may be marrow, a vein or a chamber. */
const SWOLLEN = 2.5

function unmeasuredMm({ stations, lengthMm }: Route): number {
  return (lengthMm * stations.filter((station) => !station.section).length) / stations.length
}

/** Whether a route seems to have left the lumen, so that a strict search may find a better one. */
export function seemsAstray(route: Route): boolean {
  return route.outsideLumen.length > 0 || unmeasuredMm(route) > UNMEASURED_MM
}

/** Whether the strict route is clearly better. One of about the same length may only cross the same wall where that is harder to see. */
export function strictMends(strict: Route, first: Route): boolean {
  const gain =
    first.outsideLumen.length - strict.outsideLumen.length ||
    unmeasuredMm(first) - unmeasuredMm(strict) - UNMEASURED_MM / 2
  return gain > 0 && Math.abs(Math.log(strict.lengthMm / first.lengthMm)) > 0.15
}

/** Spheres that fill the lumen wherever it is far wider than at the user's points, but leave those points free. */
export function swellingsOf({ points, stations }: Route, anchors: readonly Anchor[]): Sphere[] {
  const widestMm = Math.max(...anchors.map((anchor) => anchor.radiusMm))
  return stations.flatMap(({ section }, n) => {
    const radiusMm = (section?.leastDiameterMm ?? 0) / 2
    const isClear = anchors.every((anchor) => distance(anchor.centre, points[n]) > radiusMm + widestMm)
    return n % 4 === 0 && radiusMm > SWOLLEN * widestMm && isClear ? [{ centre: points[n], radiusMm }] : []
  })
}

/** Whether a route that kept out of the swellings has found a shorter, whole vessel of its own. An aneurysm has none. */
export function bypassMends(bypass: Route, first: Route, anchors: readonly Anchor[]): boolean {
  return !seemsAstray(bypass) && bypass.lengthMm < 0.97 * first.lengthMm && swellingsOf(bypass, anchors).length === 0
}
