import { median } from '../../statistics'
import { distance, dot, normalize, subtract } from '../../volume/vec3'
import type { Blood } from './blood'
import { courseFrom, joined, lengthOf, radiusOf, ramp, straightnessOf } from './course'
import { follow } from './follow'
import type { Link } from './link'
import type { Ring } from './ring'
import { settingOf, type Setting } from './setting'

/** The stretch of a wide vessel that is most like the aorta. */
export interface Trunk {
  readonly links: readonly Link[]
  /** About the length of perfect aorta that it is worth, in mm. */
  readonly meritMm: number
  readonly level: number
  readonly roundness: number
  /** A sure ring in its widest part. */
  readonly seed: Ring
  readonly setting: Setting
  /** Set if it is short and has no spine beside it. Only its fork can then show it to be the aorta. */
  readonly isAdrift: boolean
}

const WIDE_VESSELS = { leastRadiusMm: 4, mostLinks: 160 }
const MOST_TRIALS = 24
/** A row of vertebrae has a rim this much brighter than its marrow, and unlike a stent it is not this round. */
const VERTEBRA = { rim: 1.2, roundness: 0.8 }
/** A neck vein, a limb's artery and a rib's cartilage are narrower than this, and under the skin for this share of their length. */
const SUPERFICIAL = { radiusMm: 9, share: 0.6 }
/** Bowel and the portal vein have bone beside them for less than this share of their length. */
const LEAST_BESIDE_BONE = 0.3
/** Neither is round and straight for this long, so such a trunk needs no bone beside it. */
const SURE_GAIN_MM = 90
/** A rival has at least this share of the best trunk's merit, and lies within this distance of it. */
const RIVAL_MERIT = 0.3
const BESIDE_MM = 45
/** Vessels within this cosine run side by side. The cava's chord is over this share of its length, and an arch's is not. */
const PARALLEL = 0.7
const STRAIGHT = 0.85
/** In no phase has the cava this many times the aorta's contrast over a long stretch. */
const CLEARLY_BRIGHTER = 1.6
/** A trunk may be an iliac, so its course is searched this far beyond it for a wider place to start from. */
const SEED_REACH_MM = 60
/** Straightness and evenness are judged over this far each way. */
const SPAN_MM = 20
/** A wide ring that is rounder than a heart's chamber counts for this much, however it tapers. */
const ANEURYSM = { likeness: 0.35, radiiMm: [12, 18], roundness: [0.85, 0.95] } as const
/** What a mm that is no aorta takes from a trunk's merit, so that a way through the heart does not join two vessels into one. */
const TOLL = { least: 0.1, winding: 0.5, inDebt: 0.3 }

/** Follows the likeliest seeds, and returns a trunk for each vessel, the most like the aorta first. */
export function findTrunks(blood: Blood, seeds: readonly Ring[], progress: (fraction: number) => void): Trunk[] {
  const trunks: Trunk[] = []
  let waiting = seeds
  for (let trial = 0; trial < MOST_TRIALS && waiting.length > 0; trial++) {
    const seed = waiting[0]
    const [ahead, behind] = follow(blood, seed, WIDE_VESSELS, () => progress(trial / MOST_TRIALS))
    const course = joined(courseFrom(behind), courseFrom(ahead))
    const trunk = trunkOf(blood, course)
    if (trunk) trunks.push(trunk)
    waiting = waiting.filter(({ centre }) => course.every((link) => distance(link.centre, centre) > link.radiusMm))
    if (trunk && trunk.meritMm > SURE_GAIN_MM) waiting = waiting.filter((other) => mayRival(blood, other, trunk))
  }
  return trunks.sort((a, b) => Number(a.isAdrift) - Number(b.isAdrift) || b.meritMm - a.meritMm)
}

/**
 * The aorta among the trunks, or nothing. The cava runs beside it and can be as round, so of two that run side by side
 * it is the clearly brighter one.
 */
export function aortaAmong(blood: Blood, trunks: readonly Trunk[]): Trunk | undefined {
  const [best, ...others] = trunks
  if (!best) return undefined
  const beside = others.filter(
    (other) => !other.isAdrift && other.meritMm > RIVAL_MERIT * best.meritMm && runsBeside(other, best)
  )
  const contrast = ({ level }: Trunk): number => level - blood.tissue
  return beside.find((other) => contrast(other) > CLEARLY_BRIGHTER * contrast(best)) ?? best
}

/** Only the cava can have as much merit as a sure trunk, so only a vessel beside that, and no dimmer, is still worth a trial. */
function mayRival({ tissue }: Blood, seed: Ring, { links, level }: Trunk): boolean {
  const isBeside = links.some(({ centre }) => distance(centre, seed.centre) < BESIDE_MM)
  return (
    isBeside &&
    seed.level - tissue > 0.9 * (level - tissue) &&
    Math.abs(dot(seed.axis, links[links.length >> 1].axis)) > PARALLEL
  )
}

/** Whether a trunk runs beside a straight one for half its own length, or for half as far as it may lie from it. */
function runsBeside({ links }: Trunk, other: Trunk): boolean {
  const isBeside = ({ centre, axis }: Link): boolean => {
    const nearest = other.links.reduce((a, b) => (distance(a.centre, centre) < distance(b.centre, centre) ? a : b))
    const gapMm = distance(nearest.centre, centre)
    return gapMm > nearest.radiusMm && gapMm < BESIDE_MM && Math.abs(dot(nearest.axis, axis)) > PARALLEL
  }
  const besideMm = links.filter(isBeside).reduce((sum, { stepMm }) => sum + stepMm, 0)
  return straightnessOf(other.links) > STRAIGHT && besideMm > Math.min(lengthOf(links) / 2, BESIDE_MM / 2)
}

function trunkOf(blood: Blood, course: readonly Link[]): Trunk | null {
  let best = { first: 0, last: -1, gainMm: 0 }
  let [first, gainMm] = [0, 0]
  for (let n = 0; n < course.length; n++) {
    if (gainMm <= 0) [first, gainMm] = [n, 0]
    gainMm += course[n].stepMm * likenessAt(course, n)
    if (gainMm > best.gainMm) best = { first, last: n, gainMm }
  }
  const links = course.slice(best.first, best.last + 1)
  if (links.length < 3) return null
  const level = median(links.map((link) => link.level))
  if (level < blood.range[0]) return null
  const setting = settingOf(blood, links)
  const roundness = links.reduce((sum, link) => sum + link.roundness, 0) / links.length
  if (setting.rim > VERTEBRA.rim && roundness < VERTEBRA.roundness) return null
  if (setting.shallow > SUPERFICIAL.share && radiusOf(links) < SUPERFICIAL.radiusMm) return null
  return {
    links,
    level,
    roundness,
    seed: seedOf(course, links),
    setting,
    isAdrift: setting.besideBone < LEAST_BESIDE_BONE && best.gainMm < SURE_GAIN_MM,
    meritMm: best.gainMm * (0.5 + 0.5 * setting.besideBone)
  }
}

function seedOf(course: readonly Link[], links: readonly Link[]): Ring {
  const [fromMm, toMm] = [links[0].alongMm - SEED_REACH_MM, links[links.length - 1].alongMm + SEED_REACH_MM]
  const middleMm = (fromMm + toMm) / 2
  const worth = course.map(({ alongMm }, n) => {
    if (alongMm < fromMm || alongMm > toMm) return 0
    const near = course.slice(Math.max(n - 1, 0), n + 2)
    const offMiddle = Math.abs(alongMm - middleMm) / (toMm - fromMm)
    return Math.min(...near.map((link) => Math.min(link.radiusMm, 8) * link.roundness)) * (1 - 0.3 * offMiddle)
  })
  return course[worth.indexOf(Math.max(...worth))]
}

/** From 1 where a course is round, wide, straight, even and along the body, to below 0 where it is no vessel. */
function likenessAt(course: readonly Link[], n: number): number {
  const { centre, radiusMm, roundness, brightness, stepMm, debtMm } = course[n]
  const reach = Math.ceil(SPAN_MM / Math.max(stepMm, 3))
  const [before, after] = [course[Math.max(n - reach, 0)], course[Math.min(n + reach, course.length - 1)]]
  const [inwards, onwards] = [subtract(centre, before.centre), subtract(after.centre, centre)].map(normalize)
  const straightness = before === course[n] || after === course[n] ? 0.9 : dot(inwards, onwards)
  const taper = Math.max(...[before, after].map((other) => Math.abs(Math.log(other.radiusMm / radiusMm))))
  const upright = Math.abs(normalize(subtract(after.centre, before.centre))[2])
  const shape =
    ramp(straightness, 0.5, 0.95) * ramp(taper, 0.45, 0.12) * ramp(radiusMm, 4, 6.5) * ramp(radiusMm, 30, 20)
  const asAneurysm = ANEURYSM.likeness * ramp(radiusMm, ...ANEURYSM.radiiMm) * ramp(roundness, ...ANEURYSM.roundness)
  const likeness = Math.max(
    ramp(roundness, 0.5, 0.95) * shape * (0.6 + 0.4 * upright) * (1 - 0.4 * brightness),
    asAneurysm
  )
  const toll = TOLL.least + TOLL.winding * ramp(straightness, 0.7, 0.2) + TOLL.inDebt * ramp(debtMm, 1, 4)
  return likeness - (1 - likeness) * toll
}
