import { clamp } from '../../statistics'
import { distance, dot, normalize, scale, subtract, type Vec3 } from '../../volume/vec3'
import { lengthOf, mirrored, radiusOf, stretchOf } from './course'
import type { Link } from './link'

/** The arch is judged this far on either side of its top. */
const LIMB_MM = 50
/** Both limbs fall at least this far below the top, which the bends of a winding aorta do not. */
const LEAST_FALL_MM = 12
/** A loop of an iliac is narrower, and a turn in the heart is less round. */
const LEAST_RADIUS_MM = 7
const LEAST_ROUNDNESS = 0.75
const LEAST_SPAN_MM = 35
/** What each mm of a turn's mean debt takes from its roundness, and what lying upside down in the file's patient space does. */
const DEBT_TOLL = 0.03
const UPSIDE_DOWN_TOLL = 0.06

/** The sinuses and the valve are less round than this. The start lies some radii above the first such place. */
const ROOT_ROUNDNESS = 0.83
const ABOVE_ROOT_RADII = 1.3
/** From the top of the arch to the root there are seldom fewer radii of the ascending aorta, or more. Without a sign of the root, the usual number is taken. */
const ASCENDING_RADII = { least: 4.5, usual: 7, most: 11 }
const SUREST_ASCENDING_MM = 70

/** The limbs are compared over this length, and one that is longer or deeper by the other length is clearly so. */
const COMPARED_MM = 80
const CLEARLY_MM = 50
/** Two rings in a row that are less round than this are in no tube. */
const OPEN_ROUNDNESS = 0.8

/** The place of the arch's top in a course, and the direction of the head. */
export interface Arch {
  readonly top: number
  readonly up: Vec3
}

/** Where a wide, round vessel turns back along the body's axis. Of several such turns, the others are in the heart. */
export function findArch(course: readonly Link[], bodyAxis: Vec3, head?: Vec3): Arch | undefined {
  const turns = course.flatMap((link, top) => {
    const near = course.filter(({ alongMm }) => Math.abs(alongMm - link.alongMm) <= LIMB_MM)
    const [first, last] = [near[0], near[near.length - 1]]
    const up = scale(bodyAxis, Math.sign(dot(subtract(link.centre, first.centre), bodyAxis)))
    const fallMm = ({ centre }: Link): number => dot(subtract(link.centre, centre), up)
    if (near.some((other) => fallMm(other) < 0) || distance(first.centre, last.centre) < LEAST_SPAN_MM) return []
    const limbs = [course.slice(0, top), course.slice(top)]
    const falls = limbs.every((limb) =>
      limb.some((other) => Math.abs(other.alongMm - link.alongMm) < 2 * LIMB_MM && fallMm(other) > LEAST_FALL_MM)
    )
    const sum = near.reduce((sum, { roundness, debtMm }) => sum + roundness - DEBT_TOLL * debtMm, 0)
    const worth = sum / near.length - (head && dot(up, head) < 0 ? UPSIDE_DOWN_TOLL : 0)
    return falls && worth > LEAST_ROUNDNESS && radiusOf(near) > LEAST_RADIUS_MM ? [{ top, up, worth }] : []
  })
  return turns.sort((a, b) => b.worth - a.worth)[0]
}

/**
 * Above 0 if the limb after the top of the arch is the descending one. That lies behind the other, is narrower, and goes
 * on as a tube where the other has opened into the heart. No one sign decides, since a header can be wrong and an
 * aorta dissected.
 */
export function descentBeyond(course: readonly Link[], { top, up }: Arch, back?: Vec3): number {
  const limbs = [mirrored(course.slice(0, top + 1)), course.slice(top)]
  const [before, after] = limbs.map((limb) => stretchOf(limb, 0, COMPARED_MM))
  const behind = back
    ? dot(normalize(subtract(after[after.length - 1].centre, before[before.length - 1].centre)), back)
    : 0
  const fallOf = (links: readonly Link[]): number =>
    Math.max(...links.map(({ centre }) => dot(subtract(course[top].centre, centre), up)))
  const lead = ([one, other]: number[]): number => clamp((other - one) / CLEARLY_MM, -1, 1)
  const tubes = limbs.map((limb) => {
    const end = limb.findIndex((link, n) => n > 0 && Math.max(link.roundness, limb[n - 1].roundness) < OPEN_ROUNDNESS)
    return end < 0 ? limb : limb.slice(0, end)
  })
  const narrowing = clamp(2 * Math.log(radiusOf(before) / radiusOf(after)), -0.5, 0.5)
  return behind + narrowing + lead(tubes.map(fallOf)) + lead(limbs.map(fallOf))
}

/** The part of a course from the top of the arch down the ascending aorta that ends above the root. */
export function aboveRoot(ascending: readonly Link[], descending: readonly Link[]): Link[] {
  if (lengthOf(ascending) < LIMB_MM) return [...ascending]
  // Rings on one side of a flap are narrower than the aorta, which is never narrower here than farther down.
  const radiusMm = Math.max(
    radiusOf(stretchOf(ascending, 0.4 * LIMB_MM, SUREST_ASCENDING_MM)),
    radiusOf(stretchOf(descending, 0, 2 * COMPARED_MM))
  )
  const leastMm = Math.min(ASCENDING_RADII.least * radiusMm, SUREST_ASCENDING_MM)
  const root = stretchOf(ascending, leastMm, ASCENDING_RADII.most * radiusMm).find(
    ({ roundness }) => roundness < ROOT_ROUNDNESS
  )
  const endMm = root
    ? root.alongMm - ascending[0].alongMm - ABOVE_ROOT_RADII * radiusMm
    : ASCENDING_RADII.usual * radiusMm
  return stretchOf(ascending, 0, Math.max(endMm, leastMm))
}
