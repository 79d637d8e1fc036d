import { MinHeap } from '../../distance/min-heap'
import { clamp } from '../../statistics'
import { normalTo } from '../../volume/curve'
import type { PointLps } from '../../volume/grid'
import { add, addScaled, cross, distance, dot, normalize, scale, subtract, type Vec3 } from '../../volume/vec3'
import type { Blood } from './blood'
import { leapFrom, mayBeStump } from './leap'
import { MOST_DEBT_MM, type Link } from './link'
import { fitAortic, fitRing, type Ring } from './ring'
import { Taken } from './taken'

export interface Following {
  /** Narrower vessels are not entered. */
  readonly leastRadiusMm: number
  readonly mostLinks: number
  /** Whether to look beyond a stump for the rest of its vessel. */
  readonly leaps?: boolean
}

const STEP_RADII = 0.6
const STEP_MM = [2, 7] as const
/** What a turn into another way adds to the debt. Marrow and organs are crossed only by many turns. */
const SIDE_TOLL_MM = 3
/** A stump waits for this much cost, so that any way on from it has been tried before a leap is. */
const STUMP_WAIT = 9
/** The expected level follows the lumen's over about this length. In MR it fades quickly at the end of the coil. */
const LEVEL_MEMORY_MM = { ct: 30, mr: 10 }
/** A ring whose centre is within this share of a chain's radius from that chain is the same vessel again. */
const CORE_RADII = 0.6

/** Where other ways are looked for: the angle from the axis in degrees, and how many directions lie at that angle. */
// prettier-ignore
const SIDE_WAYS = [[25, 6], [45, 10], [65, 12], [85, 14]].flatMap(([degrees, count]) =>
  Array.from({ length: count }, (_, n): Vec3 => {
    const [tilt, turn] = [(degrees * Math.PI) / 180, (2 * Math.PI * n) / count]
    return [Math.cos(tilt), Math.sin(tilt) * Math.cos(turn), Math.sin(tilt) * Math.sin(turn)]
  })
)

/**
 * Follows a vessel both ways from a ring, and into its wide branches, by fitting ring after ring.
 * Returns the first link of each way.
 */
export function follow(blood: Blood, seed: Ring, following: Following, tick: () => void): [Link, Link] {
  const start = (way: number): Link => ({
    ...seed,
    axis: scale(seed.axis, way),
    ...{ parent: null, children: [], stepMm: 0, alongMm: 0, usualLevel: seed.level, debtMm: 0, cost: 0, atEdge: false }
  })
  const roots: [Link, Link] = [start(1), start(-1)]
  const offered: Link[] = [...roots]
  const taken = new Taken<Link>()
  const queue = new MinHeap()
  const stumps = new Set<number>()
  offered.forEach((_, n) => queue.push(n, 0))

  for (let count = 0; queue.size > 0 && count < following.mostLinks;) {
    const next = queue.pop()
    const link = offered[next]
    if (stumps.has(next)) {
      const landing = leapFrom(blood, link, taken)
      if (landing) queue.push(offered.push(landing) - 1, landing.cost)
      continue
    }
    if (link.parent && taken.ownerAt(link.centre, link.parent)) continue
    tick()
    count++
    if (link.parent) taken.add(link.parent.centre, link.centre, CORE_RADII * link.radiusMm, link, stepOf(link))
    link.parent?.children.push(link)
    const onward = linksAfter(blood, link, taken).filter(
      ({ radiusMm, debtMm }) => radiusMm >= following.leastRadiusMm && debtMm < MOST_DEBT_MM
    )
    // Where the scan's edge cuts a vessel at a slant, its last rings cannot be fitted.
    link.atEdge ||=
      onward.length === 0 &&
      link.debtMm === 0 &&
      blood.edgeMm(link.centre, link.axis, link.radiusMm) < stepOf(link) + link.radiusMm
    for (const other of onward) queue.push(offered.push(other) - 1, other.cost)
    if (following.leaps && mayBeStump(link, onward)) {
      stumps.add(offered.length)
      queue.push(offered.push(link) - 1, link.cost + STUMP_WAIT)
    }
  }
  return roots
}

const stepOf = ({ radiusMm }: Ring): number => clamp(STEP_RADII * radiusMm, ...STEP_MM)

function linksAfter(blood: Blood, link: Link, taken: Taken<Link>): Link[] {
  const { centre, axis, radiusMm } = link
  const stepMm = stepOf(link)
  const ahead = addScaled(centre, axis, stepMm)
  link.atEdge = blood.edgeMm(centre, axis, radiusMm) < stepMm
  if (link.atEdge) return []
  const straight = linkAt(blood, link, ahead, axis, radiusMm, 0)
  const links = straight ? [straight] : []
  const isClear = straight !== null && straight.debtMm === 0

  const band = blood.bandOf(Math.min(link.level, link.usualLevel))
  const u = normalTo(axis, [1, 0, 0])
  const v = cross(axis, u)
  const reachMm = radiusMm + Math.min(0.5 * radiusMm + 2, 8)
  for (const [along, x, y] of isClear ? SIDE_WAYS : [[1, 0, 0], ...SIDE_WAYS]) {
    const way = addScaled(addScaled(scale(axis, along), u, x), v, y)
    const probe = addScaled(centre, way, reachMm)
    const value = blood.sampler.valueAt(probe)
    if (value < band[0] || value > band[1] || !blood.sampler.holds(probe)) continue
    if (links.some((other) => offAxisMm(other, probe) < other.radiusMm) || taken.ownerAt(probe, link)) continue
    if (isClear && blood.gapBetween(centre, probe, band) > 0) continue
    const side = linkAt(blood, link, probe, way, 0.6 * radiusMm, SIDE_TOLL_MM)
    if (side) links.push(side)
  }
  return links
}

function offAxisMm({ centre, axis }: Ring, point: PointLps): number {
  return distance(point, addScaled(centre, axis, dot(subtract(point, centre), axis)))
}

/** The link about a place beyond `parent`. It is fitted twice: the second time across the way that the first one showed. */
function linkAt(blood: Blood, parent: Link, place: PointLps, way: Vec3, guessMm: number, toll: number): Link | null {
  const first = fitRing(blood, place, way, guessMm)
  if (!first) return null
  const axis = normalize(addScaled(normalize(subtract(first.centre, parent.centre)), way, 0.5))
  const ring = fitAortic(blood, first.centre, axis, first.radiusMm)
  if (!ring || !blood.sampler.holds(ring.centre)) return null
  const chord = subtract(ring.centre, parent.centre)
  const stepMm = distance(ring.centre, parent.centre)
  if (dot(chord, way) < 0.4 * distance(place, parent.centre)) return null

  const contrast = parent.usualLevel - blood.tissue
  const fall = (parent.usualLevel - ring.level) / contrast
  const change = blood.isCt ? Math.abs(fall) : fall
  if (change > 0.65) return null
  const [low] = blood.bandOf(Math.min(ring.level, parent.level))
  const [, high] = blood.bandOf(Math.max(ring.level, parent.level))
  const gapMm = blood.gapBetween(parent.centre, ring.centre, [low, high])
  const fault =
    3 * Math.max(0.75 - ring.enclosure, 0) + 2.5 * Math.max(0.65 - ring.roundness, 0) + 4 * Math.max(change - 0.3, 0)
  const debtMm = Math.max(parent.debtMm + (fault - 0.25) * stepMm + 3 * gapMm, 0) + toll
  return {
    ...ring,
    axis: normalize(add(normalize(chord), axis)),
    parent,
    children: [],
    stepMm,
    alongMm: parent.alongMm + stepMm,
    usualLevel:
      parent.usualLevel +
      (ring.level - parent.usualLevel) * Math.min(stepMm / LEVEL_MEMORY_MM[blood.isCt ? 'ct' : 'mr'], 1),
    debtMm,
    cost: debtMm + 5 * (1 - ring.roundness) + 20 / ring.radiusMm,
    atEdge: false
  }
}
