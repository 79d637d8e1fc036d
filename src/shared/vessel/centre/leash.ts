import { nearestOnCurve, type Curve } from '../../volume/curve'
import type { PointLps } from '../../volume/grid'
import { distance } from '../../volume/vec3'
import type { RoughPath } from '../search/rough-path'

/** The circle that fits the lumen across a point of the line. */
export interface Ring {
  readonly centre: PointLps
  readonly radiusMm: number
}

/** The middle lies no farther from the rough path than this share of the radius that the filters saw, and this many mm. */
const SHIFT_SHARE = 0.9
const SHIFT_MM = 0.5
/** The lumen is no more than this many times as wide as they saw it, and this many mm. */
const MOST_WIDENING = 1.55
const WIDENING_MM = 1.2
/** The rough path is searched for the nearest place over so many of its points ahead of the last. */
const LOOK_AHEAD = 16
/** A ring carries on from the last if its centre is within this share of the radius, and it is at most this many times as wide. */
const CARRIED = { shift: 0.5, widening: 1.3 }

/**
 * Keeps centring in the tube that the search chose. Where a wall is too faint for rays, the circle that fits is that of
 * a wider neighbour. This tells which of the rings, one for each point of the line, can be those of the path's own tube.
 */
export function areOnLeash(
  { points: rough, radiiMm }: RoughPath,
  line: Curve,
  rings: readonly (Ring | null)[]
): boolean[] {
  if (!radiiMm) return rings.map((ring) => ring !== null)
  let foot = 0
  const held = rings.map((ring, n) => {
    foot += nearestOnCurve(rough.slice(foot, foot + LOOK_AHEAD), line[n]).segment
    if (!ring) return false
    const near = rough.slice(Math.max(foot - LOOK_AHEAD / 2, 0), foot + LOOK_AHEAD / 2)
    const seenMm = Math.max(radiiMm[foot], radiiMm[Math.min(foot + 1, rough.length - 1)])
    return (
      ring.radiusMm < MOST_WIDENING * seenMm + WIDENING_MM &&
      nearestOnCurve(near, ring.centre).distanceMm < SHIFT_SHARE * seenMm + SHIFT_MM
    )
  })
  const onwards = carriedOn(rings, held)
  const backwards = carriedOn(rings.toReversed(), held.toReversed()).reverse()
  return onwards.map((isOwn, n) => isOwn || backwards[n])
}

/** Where two tubes meet, the filters see too narrow a one. A ring that carries on from a `held` one is still in its tube. */
function carriedOn(rings: readonly (Ring | null)[], held: readonly boolean[]): boolean[] {
  let last: Ring | undefined
  let heldMm = 0
  return rings.map((ring, n) => {
    if (!ring) return false
    if (held[n]) heldMm = ring.radiusMm
    const isNear = last !== undefined && distance(ring.centre, last.centre) < CARRIED.shift * heldMm
    const isOwn = held[n] || (isNear && ring.radiusMm < CARRIED.widening * heldMm)
    if (isOwn) last = ring
    return isOwn
  })
}
