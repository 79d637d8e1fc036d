import { nearestOnCurve, type Curve } from '../../volume/curve'
import type { PointLps } from '../../volume/grid'
import type { RoughPath } from '../search/rough-path'

/** The middle lies no farther from the rough path than this share of the radius that the filters saw, and this many mm. */
const SHIFT_SHARE = 0.9
const SHIFT_MM = 0.5
/** The lumen is no more than this many times as wide as they saw it, and this many mm. */
const MOST_WIDENING = 1.55
const WIDENING_MM = 1.2
/** The rough path is searched for the nearest place over so many of its points ahead of the last. */
const LOOK_AHEAD = 16

/**
 * Keeps centring in the tube that the search chose. Where a wall is too faint for rays, the circle that fits is that of
 * a wider neighbour. This tells whether a circle, found from point `n` of the line, can be that of the path's own tube.
 */
export function leashOf(
  { points: rough, radiiMm }: RoughPath,
  line: Curve
): (n: number, centre: PointLps, radiusMm: number) => boolean {
  if (!radiiMm) return () => true
  let last = 0
  const feet = line.map((point) => (last += nearestOnCurve(rough.slice(last, last + LOOK_AHEAD), point).segment))
  return (n, centre, radiusMm) => {
    const foot = feet[n]
    const near = rough.slice(Math.max(foot - LOOK_AHEAD / 2, 0), foot + LOOK_AHEAD / 2)
    const seenMm = Math.max(radiiMm[foot], radiiMm[Math.min(foot + 1, rough.length - 1)])
    return (
      radiusMm < MOST_WIDENING * seenMm + WIDENING_MM &&
      nearestOnCurve(near, centre).distanceMm < SHIFT_SHARE * seenMm + SHIFT_MM
    )
  }
}
