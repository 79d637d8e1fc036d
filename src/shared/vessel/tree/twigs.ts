import { tangentAt } from '../../volume/curve'
import type { PointLps } from '../../volume/grid'
import { smoothCurve } from '../../volume/smooth-curve'
import { distance } from '../../volume/vec3'
import type { Blood } from '../aorta/blood'
import { fitRing } from '../aorta/ring'
import { Taken } from '../aorta/taken'
import { planeAt } from '../learn/plane'
import type { Blocks } from './blocks'
import { judge, type Look, type Standards } from './judge'
import { join, type Knot } from './skeleton'
import { RADIUS_SCALES, type Visit } from './spread'

/** A vessel claims the cells within so many radii and cells of its axis, so that no second one is found in its blur. */
const CLAIM = { radii: 1.15, cells: 1.5 }
/** A twig is at least this many cells long, and this many of its parent's radii, beyond what its parent claims. */
const LEAST_LENGTH = { cells: 6, radii: 0.6 }
/** A ring lies about this far inside the wall. */
const RING_SHORTFALL_VOXELS = 0.3

/**
 * Adds the vessels that the search has found to the knots that it began with. The longest way is taken first, as far as
 * it is a vessel. Each later one is followed back until it meets one that was taken.
 */
export function addTwigs(
  blocks: Blocks,
  trunk: readonly Knot[],
  visits: readonly Visit[],
  standards: Omit<Standards, 'isTaken'>,
  progress: (fraction: number) => void
): void {
  const { cellMm } = blocks
  const pointOf = ({ i, j, k }: Visit): PointLps => blocks.centreOf([i, j, k])
  const claimMm = (radiusMm: number): number => CLAIM.radii * radiusMm + CLAIM.cells * cellMm
  const [claimed, refused] = [new Taken<Knot>(), new Taken<Visit>()]
  const claim = (knot: Knot): void => {
    for (const { point } of knot.neighbours) claimed.add(point, knot.point, claimMm(knot.radiusMm), knot)
  }
  trunk.forEach(claim)
  const isTaken = (point: PointLps): boolean => claimed.ownerAt(point) !== undefined
  const spent = new Set<Visit>()

  const tips = visits.filter(({ settled, onAxis, debtMm }) => settled && onAxis && debtMm < 1)
  tips.sort((a, b) => b.alongMm - a.alongMm)
  tips.forEach((tip, n) => {
    if (n % 64 === 0) progress(n / tips.length)
    if (spent.has(tip) || isTaken(pointOf(tip)) || refused.ownerAt(pointOf(tip))) return
    let way: Visit[] = []
    let host: Knot | undefined
    let mouth = tip
    for (; !(host = claimed.ownerAt(pointOf(mouth))) && mouth.parent; mouth = mouth.parent) {
      if (spent.has(mouth)) way = []
      else way.push(mouth)
    }
    way.reverse()
    for (let visit: Visit | null = tip; visit && visit !== mouth; visit = visit.parent) spent.add(visit)
    host = nearestFrom(host ?? trunk[0], pointOf(mouth))
    const leastMm = Math.max(
      LEAST_LENGTH.cells * cellMm,
      host.neighbours.length > 0 ? LEAST_LENGTH.radii * host.radiusMm : 0
    )
    const isLong = (part: readonly Visit[]): boolean =>
      part.length > 1 && part[part.length - 1].alongMm - mouth.alongMm >= leastMm
    if (!isLong(way)) return

    const looks = looksAlong(standards.blood, way, way.map(pointOf), cellMm)
    const { count, doubted } = judge(looks, host === trunk[0] && trunk.length === 1 ? undefined : host, {
      ...standards,
      isTaken
    })
    const kept = isLong(way.slice(0, count)) ? count : 0
    for (let m = Math.max(kept, 1); m < way.length; m++) {
      refused.add(looks[m - 1].point, looks[m].point, claimMm(looks[m].radiusMm), way[m])
    }
    if (kept === 0) return
    const knots = looks
      .slice(0, kept)
      .map(({ point, radiusMm, level }, m): Knot => ({
        point,
        radiusMm,
        level,
        cost: way[m].cost - (way[m - 1] ?? mouth).cost,
        doubted: doubted.includes(m),
        neighbours: []
      }))
    const inward = wayIn(mouth, host, pointOf, knots[0])
    join([...inward, ...knots])
    knots.forEach(claim)
    if (inward[0].neighbours.length === 1) claim(inward[0])
  })
}

/** The knot nearest to a point, of those that can be reached from `first` by steps towards it. */
function nearestFrom(first: Knot, point: PointLps): Knot {
  for (let knot = first; ;) {
    const gapMm = distance(knot.point, point)
    const nearer = knot.neighbours.find((next) => !next.inParent && distance(next.point, point) < gapMm)
    if (!nearer) return knot
    knot = nearer
  }
}

/** The knots from a parent's axis to a twig's mouth: the twig's way, for as long as that makes for the axis. */
function wayIn(mouth: Visit, host: Knot, pointOf: (visit: Visit) => PointLps, like: Knot): Knot[] {
  const inward: Knot[] = []
  let parent = host
  for (let visit: Visit | null = mouth; visit; visit = visit.parent) {
    const point = pointOf(visit)
    parent = nearestFrom(parent, point)
    const gapMm = distance(parent.point, point)
    if (gapMm < 0.6 * parent.radiusMm || distance(point, pointOf(mouth)) > 2 * host.radiusMm + 3) break
    const cost = visit.cost - (visit.parent?.cost ?? 0)
    inward.push({
      ...like,
      point,
      cost,
      doubted: false,
      inParent: gapMm < parent.radiusMm + 0.5 * like.radiusMm,
      neighbours: []
    })
  }
  return [parent, ...inward.reverse()]
}

function looksAlong(blood: Blood, way: readonly Visit[], points: readonly PointLps[], cellMm: number): Look[] {
  const line = smoothCurve(points, () => 2)
  return way.map((visit, n) => {
    const guessMm = RADIUS_SCALES * visit.scaleMm
    const axis = tangentAt(line, n, Math.ceil(1 + guessMm / cellMm))
    const ring = fitRing(blood, line[n], axis, guessMm)
    const level = ring?.level ?? blood.sampler.valueAt(line[n])
    const { roundness = 0, enclosure = 0, brightness = 0, radiusMm = guessMm } = ring ?? {}
    const { voxelMm } = planeAt(blood.sampler, line[n], axis, [1, 0, 0])
    const wallMm = radiusMm + RING_SHORTFALL_VOXELS * blood.sampler.finestMm
    return {
      point: line[n],
      alongMm: visit.alongMm,
 debtMm: visit.debtMm,
      voxelMm,
      axis,
      radiusMm: wallMm,
      level,
      roundness,
      enclosure,
      brightness
    }
  })
}
