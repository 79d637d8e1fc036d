import { tangentAt } from '../../volume/curve'
import type { PointLps } from '../../volume/grid'
import { smoothCurve } from '../../volume/smooth-curve'
import { distance } from '../../volume/vec3'
import { fitRing } from '../aorta/ring'
import { Taken } from '../aorta/taken'
import { planeAt } from '../learn/plane'
import type { Blocks } from './blocks'
import { judge, type Look, type Standards } from './judge'
import { join, type Knot } from './skeleton'
import { cellOf, type Visits } from './visits'

/** A vessel claims the cells within so many radii and cells of its axis, so that no second one is found in its blur. */
const CLAIM = { radii: 1.15, cells: 1.5 }
/** A twig is at least this many cells long, and this many of its parent's radii, beyond what its parent claims. */
const LEAST_LENGTH = { cells: 6, radii: 0.6 }
/** A ring lies about this far inside the wall. */
const RING_SHORTFALL_VOXELS = 0.3
/** A tip is on an axis, and has less debt than this. */
const MOST_TIP_DEBT_MM = 1
/** A twig joins its parent's axis straight from within this share of the parent's radius. */
const CORE_RADII = 0.6
/** The knots within this of one another may belong to one junction. */
const JUNCTION_MM = 6

/**
 * Adds the vessels that the search has found to the knots that it began with. The longest way is taken first, as far as
 * it is a vessel. Each later one is followed back until it meets one that was taken.
 */
export class Twigs {
  private readonly claimed = new Taken<Knot>()
  private readonly refused = new Taken<Look>()
  /** The visits on the ways that have been tried. */
  private readonly spent: Uint8Array

  constructor(
    private readonly blocks: Blocks,
    private readonly visits: Visits,
    private readonly stock: readonly Knot[],
    private readonly standards: Omit<Standards, 'isTaken'>
  ) {
    this.spent = new Uint8Array(visits.count)
    stock.forEach(this.claim)
  }

  addAll(progress: (fraction: number) => void): void {
    const { count, cost, shapeDebt, debtMm, alongMm } = this.visits
    const tips = Int32Array.from({ length: count }, (_, visit) => visit)
      .filter((visit) => cost[visit] < Infinity && shapeDebt[visit] < 0 && debtMm[visit] < MOST_TIP_DEBT_MM)
      .sort((a, b) => alongMm[b] - alongMm[a])
    tips.forEach((tip, n) => {
      if (n % 64 === 0) progress(n / tips.length)
      if (!this.spent[tip] && !this.isTaken(this.pointOf(tip)) && !this.refused.ownerAt(this.pointOf(tip)))
        this.add(tip)
    })
  }

  private add(tip: number): void {
    const { alongMm, cost } = this.visits
    const { way, mouth, host } = this.wayTo(tip)
    const isFromPoint = this.stock.length === 1 && host === this.stock[0]
    const leastMm = Math.max(
      LEAST_LENGTH.cells * this.blocks.cellMm,
      isFromPoint ? 0 : LEAST_LENGTH.radii * host.radiusMm
    )
    const isLong = (count: number): boolean => count > 1 && alongMm[way[count - 1]] - alongMm[mouth] >= leastMm
    if (!isLong(way.length)) return

    const looks = this.looksAlong(way)
    const { count, doubted } = judge(
      looks,
      isFromPoint ? undefined : this.stock.length === 1 ? widestNear(host) : host,
      {
        ...this.standards,
        isTaken: this.isTaken
      }
    )
    const kept = isLong(count) ? count : 0
    for (let n = Math.max(kept, 1); n < looks.length; n++) {
      this.refused.add(looks[n - 1].point, looks[n].point, this.claimMm(looks[n].radiusMm), looks[n])
    }
    if (kept === 0) return
    const knots = looks.slice(0, kept).map(({ point, radiusMm, level }, n): Knot => {
      const stepCost = cost[way[n]] - cost[way[n - 1] ?? mouth]
      return { point, radiusMm, level, cost: stepCost, doubted: doubted.includes(n), neighbours: [] }
    })
    join([...this.wayIn(mouth, host, knots[0]), ...knots])
    knots.forEach(this.claim)
    if (isFromPoint) this.claim(host)
  }

  /** The untried part of the way from the tree towards a tip, the visit before that, and the knot that it leaves. */
  private wayTo(tip: number): { way: number[]; mouth: number; host: Knot } {
    const { parent } = this.visits
    let way: number[] = []
    for (let mouth = tip; ; mouth = parent[mouth]) {
      const point = this.pointOf(mouth)
      const owner = this.claimed.ownerAt(point)
      if (owner || parent[mouth] < 0)
        return { way: way.reverse(), mouth, host: nearestFrom(owner ?? this.stock[0], point) }
      if (this.spent[mouth]) way = []
      else way.push(mouth)
      this.spent[mouth] = 1
    }
  }

  /** The knots from a parent's axis to a twig's mouth. */
  private wayIn(mouth: number, host: Knot, like: Knot): Knot[] {
    const { parent, cost } = this.visits
    const inward: Knot[] = []
    let root = host
    for (let visit = mouth; parent[visit] >= 0; visit = parent[visit]) {
      const point = this.pointOf(visit)
      root = nearestFrom(root, point)
      const gapMm = distance(root.point, point)
      if (gapMm < CORE_RADII * root.radiusMm || distance(point, this.pointOf(mouth)) > 2 * this.claimMm(host.radiusMm))
        break
      const inParent = gapMm < root.radiusMm + like.radiusMm / 2
      inward.push({ ...like, point, cost: cost[visit] - cost[parent[visit]], doubted: false, inParent, neighbours: [] })
    }
    return [root, ...inward.reverse()]
  }

  private looksAlong(way: readonly number[]): Look[] {
    const { blood } = this.standards
    const { sampler } = blood
    const line = smoothCurve(way.map(this.pointOf), () => 2)
    return way.map((visit, n) => {
      const [point, guessMm] = [line[n], this.visits.radiusMm[visit]]
      const axis = tangentAt(line, n, Math.ceil(1 + guessMm / this.blocks.cellMm))
      const ring = fitRing(blood, point, axis, guessMm)
      return {
        point,
        axis,
        alongMm: this.visits.alongMm[visit],
        debtMm: this.visits.debtMm[visit],
        voxelMm: planeAt(sampler, point, axis, [1, 0, 0]).voxelMm,
        radiusMm: ring ? ring.radiusMm + RING_SHORTFALL_VOXELS * sampler.finestMm : guessMm,
        level: ring?.level ?? sampler.valueAt(point),
        roundness: ring?.roundness ?? 0
      }
    })
  }

  private claimMm(radiusMm: number): number {
    return CLAIM.radii * radiusMm + CLAIM.cells * this.blocks.cellMm
  }

  private readonly claim = (knot: Knot): void => {
    for (const { point } of knot.neighbours) this.claimed.add(point, knot.point, this.claimMm(knot.radiusMm), knot)
  }

  private readonly pointOf = (visit: number): PointLps => this.blocks.centreOf(cellOf(this.visits, visit))

  private readonly isTaken = (point: PointLps): boolean => this.claimed.ownerAt(point) !== undefined
}

/** A way from a point may have entered a wider vessel from its side. The rest of that is as wide as the way then becomes. */
function widestNear(host: Knot): Knot {
  const near = new Set([host])
  for (const { neighbours } of near) {
    for (const next of neighbours) if (distance(next.point, host.point) < JUNCTION_MM) near.add(next)
  }
  return [...near].reduce((a, b) => (b.radiusMm > a.radiusMm ? b : a))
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
