import type { PointLps } from '../../volume/grid'
import { distance, lerp } from '../../volume/vec3'
import { pinStart } from './centreline'
import { arcLengths, nearestOnCurve, type Curve } from '../../volume/curve'

/** Two routes from one start that are closer than this are on their common trunk. */
const TRUNK_MM = 0.35
/** Farther apart than this they have parted for good. The later one is bent back onto its own course over this length. */
const PARTED_MM = 1.4
const REJOIN_MM = 8
/** The trunk is searched for the nearest place over so many of its points ahead of the last. */
const LOOK_AHEAD = 24
/** A bend to a point takes this length, and this many times the distance that it makes up. */
const BEND = { mm: 2, times: 3 }
/** A line is drawn towards its rough path in steps of this share of the way. */
const DRAW_STEP = 0.125

function footOn(curve: Curve, point: PointLps): PointLps {
  const { segment, share } = nearestOnCurve(curve, point)
  return lerp(curve[segment], curve[Math.min(segment + 1, curve.length - 1)], share)
}

/** Bends a line so that it runs from one point to another. */
export function pinEnds(curve: Curve, from: PointLps, to: PointLps): PointLps[] {
  if (curve.length < 2) return [from, to]
  const pin = (line: Curve, point: PointLps): PointLps[] =>
    pinStart(line, point, BEND.mm + BEND.times * distance(line[0], point))
  return pin(pin(curve, from).reverse(), to).reverse()
}

/** Draws a smooth line towards the rough path that it came from, as far as it takes to keep it where it is allowed. */
export function keepAllowed(curve: Curve, rough: Curve, allows: (point: PointLps) => boolean): Curve {
  if (curve.every(allows)) return curve
  const lengths = arcLengths(curve)
  const feet = curve.map((point) => footOn(rough, point))
  const needs = curve.flatMap((point, n) => {
    let share = 0
    while (share < 1 && !allows(lerp(point, feet[n], share))) share += DRAW_STEP
    return share > 0
      ? [{ share: Math.min(share + DRAW_STEP, 1), atMm: lengths[n], overMm: 1 + distance(point, feet[n]) }]
      : []
  })
  return curve.map((point, n) => {
    const share = needs.reduce(
      (most, need) => Math.max(most, need.share * Math.exp(-0.5 * ((lengths[n] - need.atMm) / need.overMm) ** 2)),
      0
    )
    const drawn = lerp(point, feet[n], share)
    if (allows(drawn)) return drawn
    return allows(feet[n]) ? feet[n] : rough.reduce((a, b) => (distance(b, point) < distance(a, point) ? b : a))
  })
}

/** Replaces the first part of a line by that of an earlier one from the same start, for as long as the two agree. */
export function shareTrunk(curve: Curve, earlier: readonly Curve[]): Curve {
  let best = { curve, sharedMm: 0 }
  const lengths = arcLengths(curve)
  for (const trunk of earlier) {
    // They may stray apart for a moment, by noise or by rounding at the start, and still be in one vessel.
    let [last, segment, onTrunk] = [-1, 0, 0]
    for (let n = 0; n < curve.length - 1; n++) {
      const nearest = nearestOnCurve(trunk.slice(segment, segment + LOOK_AHEAD), curve[n])
      segment += nearest.segment
      if (nearest.distanceMm > PARTED_MM) break
      if (nearest.distanceMm < TRUNK_MM) [last, onTrunk] = [n, segment]
    }
    if (last < 0 || lengths[last] <= best.sharedMm) continue
    const rest = pinStart(curve.slice(last), footOn(trunk.slice(onTrunk, onTrunk + 2), curve[last]), REJOIN_MM)
    best = { curve: [...trunk.slice(0, onTrunk + 1), ...rest], sharedMm: lengths[last] }
  }
  return best.curve
}
