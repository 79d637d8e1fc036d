import { normalTo } from '../../volume/curve'
import { add, addScaled, cross, distance, dot, normalize, scale, subtract, type Vec3 } from '../../volume/vec3'
import type { Blood } from './blood'
import { radiusOf } from './course'
import type { Link } from './link'
import { fitRing, type Ring } from './ring'
import type { Taken } from './taken'

/** A narrower vessel just fades out. A wider one that ends is blocked, or hidden by calcium or metal. */
const LEAST_RADIUS_MM = 2.8
/** A vessel goes on if a sound ring lies this far beyond, with this share of its radius. */
const GOES_ON = { mm: 12, share: 0.55 }
/** The rest of the vessel is looked for between these distances, and within this slope of straight ahead. */
const REACH_MM = [6, 55]
const CONE_SLOPE = 0.7
/** It is this round, within this share of the stump's contrast, and within this factor of its radius. */
const LIKE = { roundness: 0.85, contrast: 0.25, radius: 1.7 }
/** Its axis is within this cosine of the leap. */
const IN_LINE = 0.75
/** The stump's own width and direction are those of so many rings. */
const STUMP_RINGS = 5
/** What a leap adds to the debt, so that only a sound stretch beyond it is kept. */
const LEAP_DEBT_MM = 4

/** Whether a sound, wide ring has no such ring after it. */
export function mayBeStump(link: Link, onward: readonly Link[]): boolean {
  const isSound = ({ debtMm, radiusMm }: Link): boolean =>
    debtMm === 0 && radiusMm > Math.max(LEAST_RADIUS_MM, GOES_ON.share * link.radiusMm)
  return !link.atEdge && isSound(link) && !onward.some(isSound)
}

/** The first ring beyond a blockage: the nearest that is in line with the stump and like it. */
export function leapFrom(blood: Blood, stump: Link, taken: Taken<Link>): Link | null {
  const last = [stump]
  for (let { parent } = stump; parent && last.length < STUMP_RINGS; parent = parent.parent) last.push(parent)
  const radiusMm = radiusOf(last)
  const goesOn = (link: Link): boolean =>
    link.atEdge ||
    (link.alongMm - stump.alongMm > GOES_ON.mm && link.debtMm === 0 && link.radiusMm > GOES_ON.share * radiusMm) ||
    link.children.some(goesOn)
  if (last.length < STUMP_RINGS || radiusMm < LEAST_RADIUS_MM || goesOn(stump)) return null

  const ahead = normalize(last.map(({ axis }) => axis).reduce(add))
  const slack = LIKE.contrast * (stump.usualLevel - blood.tissue)
  const isLumen = (value: number): boolean => Math.abs(value - stump.usualLevel) < slack
  for (const offset of coneOf(ahead, Math.max(0.6 * radiusMm, 2))) {
    const probe = add(stump.centre, offset)
    if (!blood.sampler.holds(probe) || !isLumen(blood.sampler.valueAt(probe)) || taken.ownerAt(probe)) continue
    const ring = runningOn(blood, probe, normalize(offset), radiusMm)
    if (!ring || !isLumen(ring.level) || taken.ownerAt(ring.centre) || !blood.sampler.holds(ring.centre)) continue
    if (Math.abs(Math.log(ring.radiusMm / radiusMm)) > Math.log(LIKE.radius)) continue
    const stepMm = distance(stump.centre, ring.centre)
    const [alongMm, cost] = [stump.alongMm + stepMm, stump.cost + LEAP_DEBT_MM]
    return { ...stump, ...ring, parent: stump, children: [], stepMm, alongMm, debtMm: LEAP_DEBT_MM, cost }
  }
  return null
}

/** Places in a cone, `pitchMm` apart, the nearest first. */
function* coneOf(ahead: Vec3, pitchMm: number): Generator<Vec3> {
  const u = normalTo(ahead, [1, 0, 0])
  const v = cross(ahead, u)
  for (let mm = REACH_MM[0]; mm < REACH_MM[1]; mm += 2 * pitchMm) {
    // A sunflower's spiral, which covers the disc evenly from its middle out.
    for (let n = 0, offMm = 0; offMm < CONE_SLOPE * mm; offMm = pitchMm * Math.sqrt(++n / Math.PI)) {
      yield addScaled(addScaled(scale(ahead, mm), u, offMm * Math.cos(2.4 * n)), v, offMm * Math.sin(2.4 * n))
    }
  }
}

/** The ring at a place, if it and the next one are round, and run on in about the direction given. */
function runningOn(blood: Blood, place: Vec3, way: Vec3, guessMm: number): Ring | null {
  const first = fitRing(blood, place, way, guessMm)
  if (!first || first.roundness < LIKE.roundness - 0.15) return null
  const second = fitRing(blood, addScaled(first.centre, way, first.radiusMm), way, first.radiusMm)
  if (!second) return null
  const axis = normalize(subtract(second.centre, first.centre))
  const ring = dot(axis, way) > IN_LINE ? fitRing(blood, second.centre, axis, second.radiusMm) : null
  return ring && ring.roundness > LIKE.roundness ? ring : null
}
