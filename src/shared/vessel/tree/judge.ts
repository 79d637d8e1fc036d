import { median } from '../../statistics'
import type { PointLps } from '../../volume/grid'
import { addScaled, distance } from '../../volume/vec3'
import type { Blood } from '../aorta/blood'
import { ramp } from '../aorta/course'
import { fitRing, type Ring } from '../aorta/ring'
import type { Knot } from './skeleton'

/** The section of a twig at one of its cells. */
export interface Look extends Pick<Ring, 'axis' | 'radiusMm' | 'level' | 'roundness'> {
  readonly point: PointLps
  readonly alongMm: number
  /** The width of a voxel in the section, where that is most. */
  readonly voxelMm: number
  /** How much of the way here was lately no vessel. */
  readonly debtMm: number
}

/** What the vessels of one tree are like. */
export interface Standards {
  readonly blood: Blood
  readonly trunkLevel: number
  readonly leastRadiusMm: number
  /** Whether a place lies in a vessel that the tree already has. */
  isTaken(point: PointLps): boolean
}

/** How many of a twig's looks are vessel, and the places among them where it may have passed into another. */
export interface Verdict {
  readonly count: number
  readonly doubted: readonly number[]
}

/** A section this round is a vessel's. The edges and ridges of bone are less so, and so is a fork, but only briefly. */
const ROUND = 0.8
/** Slices of these thicknesses begin to blur a vessel out of round, and lower that by so much. */
const THICK = { voxelsMm: [2.5, 4.5], roundness: 0.22 } as const
/** A twig ends where its lack of roundness, summed over its length in mm, passes this plus this much for each mm of radius. */
const MOST_UNROUNDNESS = { mm: 1.2, radii: 0.3 }
/** A twig is compared with itself over this length on either side of a place. */
const SPAN_MM = 9
/** Each of these alone shows another vessel: so many times as wide as before, or as bright as the trunk. */
const WIDER = [1.1, 1.65] as const
const BRIGHTER = [1.08, 1.33] as const
/** So does this share of the contrast that blood would have in a lumen of that width. */
const DIMMER = [0.7, 0.5] as const
/** A section that lacks this much roundness is a break in the wall, and adds to those signs. */
const BREAK = { lack: 0.15, sign: 0.3 }
/** So does the debt of crossing a seam. Into a vessel of these radii it adds up to 1 more, since a wide branch has an open mouth. */
const SEAM = { debtsMm: [1.5, 3.5], sign: 0.45, radiiMm: [3.5, 6] } as const
/** What a vessel adds that runs on backwards from a break. */
const PASSING_SIGN = 0.6
/** From this sum of signs a place is in doubt, and from 1 the twig is cut. */
const DOUBTFUL = 0.7
/** A stenosis at a mouth is common, so the first part of a branch of the trunk sets no limit to its width. */
const OSTIUM_MM = 15
/** A twig from a point runs downstream once it has narrowed to this share of its greatest width. */
const DOWNSTREAM_SHARE = 0.6

/**
 * An artery stays round, and grows neither wider nor brighter downstream. Where a way passes into a vein, an organ or
 * bone, one of these fails, and the wall is broken there. `host` is where it leaves the tree; without one, the twig may
 * run upstream, and so grow wider until it has narrowed.
 */
export function judge(
  looks: readonly Look[],
  host: Pick<Knot, 'radiusMm' | 'onTrunk'> | undefined,
  standards: Standards
): Verdict {
  const round = roundPart(looks)
  const doubted: number[] = []
  let narrowestMm = host?.radiusMm ?? Infinity
  let widestMm = 0
  let count = round.length
  for (let n = 0; n < round.length; n++) {
    const { alongMm } = round[n]
    const before = round.slice(0, n).filter((look) => alongMm - look.alongMm <= SPAN_MM)
    const after = round.slice(n).filter((look) => look.alongMm - alongMm <= SPAN_MM)
    const isSettled = alongMm - round[0].alongMm > (host?.onTrunk ? OSTIUM_MM : 0) + SPAN_MM / 2
    const radiusMm = isSettled ? middle(before, 'radiusMm') : NaN
    if (radiusMm > widestMm) widestMm = radiusMm
    if (radiusMm < (host ? Infinity : DOWNSTREAM_SHARE * widestMm)) narrowestMm = Math.min(narrowestMm, radiusMm)
    if (after.length < 3) break
    const signs = signsAt(before, after, narrowestMm, n === 0 && host !== undefined, standards)
    if (signs >= DOUBTFUL) doubted.push(n)
    if (signs < 1) continue
    const worst = after.reduce((a, b) => (b.roundness < a.roundness ? b : a))
    count = n === 0 ? 0 : Math.min(round.indexOf(worst), n + (after.length >> 1))
    break
  }
  const isSure = (look: Look): boolean => lackOf(look) < 0 && look.radiusMm >= standards.leastRadiusMm
  const kept = round.slice(0, count).findLastIndex((_, n) => n >= 2 && round.slice(n - 2, n + 1).every(isSure)) + 1
  return { count: kept, doubted: doubted.filter((n) => round[n].alongMm < (round[kept - 1]?.alongMm ?? 0) - SPAN_MM) }
}

/** How far a section is from round enough. */
function lackOf({ roundness, voxelMm }: Look): number {
  return ROUND - THICK.roundness * ramp(voxelMm, ...THICK.voxelsMm) - roundness
}

function middle(looks: readonly Look[], key: 'radiusMm' | 'level' | 'voxelMm'): number {
  return median(looks.map((look) => look[key]))
}

/** The looks before the first stretch that is out of round for too long. */
function roundPart(looks: readonly Look[]): readonly Look[] {
  let [lackMm, lastClear] = [0, -1]
  for (const [n, look] of looks.entries()) {
    lackMm = Math.max(lackMm + lackOf(look) * (n > 0 ? look.alongMm - looks[n - 1].alongMm : 0), 0)
    if (lackMm === 0) lastClear = n
    if (lackMm > MOST_UNROUNDNESS.mm + MOST_UNROUNDNESS.radii * looks[lastClear].radiusMm) break
  }
  return looks.slice(0, lastClear + 1)
}

/** The sum of the signs that `after` is another structure than `before`, or than the host at a twig's mouth. */
function signsAt(
  before: readonly Look[],
  after: readonly Look[],
  narrowestMm: number,
  atMouth: boolean,
  standards: Standards
): number {
  const { blood, trunkLevel } = standards
  const [radiusMm, voxelMm] = [middle(after, 'radiusMm'), middle(after, 'voxelMm')]
  const share = (middle(after, 'level') - blood.tissue) / (trunkLevel - blood.tissue)
  const filled = radiusMm ** 2 / (radiusMm ** 2 + voxelMm ** 2)
  const greys = blood.isCt ? ramp(share, ...BRIGHTER) + ramp(share / filled, ...DIMMER) : 0
  const signs = ramp(radiusMm / narrowestMm, ...WIDER) + greys
  const here = [...before.slice(-2), ...after.slice(0, 2)]
  const seam =
    ramp(Math.max(...here.map(({ debtMm }) => debtMm)), ...SEAM.debtsMm) * (SEAM.sign + ramp(radiusMm, ...SEAM.radiiMm))
  const broken = Math.max(here.some((look) => lackOf(look) > BREAK.lack) ? BREAK.sign : 0, seam)
  if (broken === 0 && !atMouth) return signs
  // Where a vessel ends in a T, both arms are narrower than it.
  const mayPass = atMouth || radiusMm > 0.9 * narrowestMm
  return signs + broken + (mayPass && runsBack(before, after, standards) ? PASSING_SIGN : 0)
}

/** Whether the vessel of `after` also goes on backwards, beside the way that led to it. A true branch begins in its parent. */
function runsBack(before: readonly Look[], after: readonly Look[], { blood, isTaken }: Standards): boolean {
  const clear = after.slice(after.length >> 1).reduce((a, b) => (b.roundness > a.roundness ? b : a))
  const backMm = clear.alongMm - after[0].alongMm + clear.radiusMm + 3
  const ring = fitRing(blood, addScaled(clear.point, clear.axis, -backMm), clear.axis, clear.radiusMm)
  if (!ring || ring.roundness < ROUND - 0.1 || isTaken(ring.centre)) return false
  const isLike = Math.abs(Math.log(ring.radiusMm / clear.radiusMm)) < 0.5 && ring.level > blood.bandOf(clear.level)[0]
  return isLike && before.every(({ point, radiusMm }) => distance(point, ring.centre) > radiusMm + ring.radiusMm)
}
