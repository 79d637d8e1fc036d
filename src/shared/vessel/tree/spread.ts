import { MinHeap } from '../../distance/min-heap'
import { clamp } from '../../statistics'
import { nearestVoxel, toIndex, type PointLps } from '../../volume/grid'
import { BLOCK_BITS, BLOCK_EDGE, type Block, type Blocks } from './blocks'
import { MOST_VISITS, noVisits, type Visits } from './visits'

export interface Source {
  readonly point: PointLps
  readonly radiusMm: number
}

export interface Limits {
  /** Cells with a lesser share, and with a greater one, are no blood with contrast. */
  readonly shares: readonly [number, number]
  /** A cell this tubular is on a vessel's axis. */
  readonly onAxis: number
  readonly allows?: (point: PointLps) => boolean
}

/** A way ends when its debt passes this: enough for a fork or a plaque, and not for an organ. */
const MOST_DEBT_MM = 4
/** What a mm on an axis pays off, and what a mm adds for each share of a valley's depth, or of too much brightness. */
const PAYMENT = 0.5
const VALLEY_DEBT = 10
const GLARE_DEBT = 6
/** A tube's radius is about this many times the scale at which it is best seen, and a mouth lies a little beyond its wall. */
const RADIUS_SCALES = Math.SQRT2
const MOUTH_MM = 2

const LAST = BLOCK_EDGE - 1
const STEPS = [-1, 0, 1]
  .flatMap((k) => [-1, 0, 1].flatMap((j) => [-1, 0, 1].map((i) => ({ i, j, k, cells: Math.hypot(i, j, k) }))))
  .filter(({ cells }) => cells > 0)
/** In a block's `places`, a cell that is untouched has 0, and one that is queued has 1 more than its visit. */
const CLOSED = -1

interface OpenBlock extends Block {
  readonly places: Int32Array
}

const within = (i: number, j: number, k: number): number =>
  (i & LAST) | ((j & LAST) << BLOCK_BITS) | ((k & LAST) << (2 * BLOCK_BITS))

/**
 * The cheapest ways from the sources to every cell that can be reached along vessels. Unlike a distance transform, each
 * way remembers how it has fared. It runs into debt where it is on no axis, crosses a valley or is too bright, and then
 * ends. On leaving an axis it has grace for as far as that vessel's wall.
 */
export function spread(
  blocks: Blocks,
  sources: readonly Source[],
  limits: Limits,
  tick: (count: number) => void
): Visits {
  const [width, height, depth] = blocks.grid.size
  const [across, deep, high] = blocks.grid.size.map((cells) => Math.ceil(cells / BLOCK_EDGE))
  const opened = new Array<OpenBlock | undefined>(across * deep * high)
  const visits = noVisits()
  const { cost, costPerMm, debtMm, graceMm, shapeDebt, otherDebt, alongMm, radiusMm, parent } = visits
  const queue = new MinHeap()

  const blockAt = (i: number, j: number, k: number): OpenBlock => {
    const key = (i >> BLOCK_BITS) + across * ((j >> BLOCK_BITS) + deep * (k >> BLOCK_BITS))
    const known = opened[key]
    if (known) return known
    tick(visits.count)
    return (opened[key] = {
      ...blocks.blockFrom([i & ~LAST, j & ~LAST, k & ~LAST]),
      places: new Int32Array(BLOCK_EDGE ** 3)
    })
  }
  const isBlood = (block: Block, i: number, j: number, k: number): boolean =>
    block.share[within(i, j, k)] > limits.shares[0] && (limits.allows?.(blocks.centreOf([i, j, k])) ?? true)

  for (const source of sources) {
    const [i, j, k] = nearestVoxel(toIndex(blocks.grid, source.point)).map((cell, axis) =>
      clamp(cell, 0, blocks.grid.size[axis] - 1)
    )
    const block = blockAt(i, j, k)
    const visit = (block.places[within(i, j, k)] ||= addVisit(visits, block, limits, i, j, k) + 1) - 1
    cost[visit] = 0
    graceMm[visit] = source.radiusMm + MOUTH_MM
    queue.push(visit, 0)
  }

  for (let count = 0; queue.size > 0 && visits.count < MOST_VISITS; count++) {
    const visit = queue.pop()
    const [x, y, z] = [visits.i[visit] | 0, visits.j[visit] | 0, visits.k[visit] | 0]
    const home = blockAt(x, y, z)
    if (home.places[within(x, y, z)] === CLOSED) continue
    home.places[within(x, y, z)] = CLOSED
    if (count % 4096 === 0) tick(visits.count)
    const hasGrace = graceMm[visit] > 0
    for (const step of STEPS) {
      const i = x + step.i
      const j = y + step.j
      const k = z + step.k
      if ((i | j | k) < 0 || i >= width || j >= height || k >= depth) continue
      const block = ((i ^ x) | (j ^ y) | (k ^ z)) >> BLOCK_BITS ? blockAt(i, j, k) : home
      const place = (block.places[within(i, j, k)] ||= isBlood(block, i, j, k)
        ? addVisit(visits, block, limits, i, j, k) + 1
        : CLOSED)
      if (place === CLOSED) continue
      const next = place - 1
      const stepMm = step.cells * blocks.cellMm
      const total = cost[visit] + (stepMm * (costPerMm[visit] + costPerMm[next])) / 2
      if (total >= cost[next]) continue
      const debt =
        debtMm[visit] + stepMm * (otherDebt[next] + (hasGrace ? Math.min(shapeDebt[next], 0) : shapeDebt[next]))
      if (debt > MOST_DEBT_MM) continue
      parent[next] = visit
      cost[next] = total
      alongMm[next] = alongMm[visit] + stepMm
      debtMm[next] = Math.max(debt, 0)
      graceMm[next] = Math.max(graceMm[visit] - stepMm, shapeDebt[next] < 0 ? radiusMm[next] : 0)
      queue.push(next, total)
    }
  }
  return visits
}

/** Adds a cell, with the debts of a mm through it. That of its shape is below 0 on an axis. */
function addVisit(visits: Visits, block: Block, { shares, onAxis }: Limits, i: number, j: number, k: number): number {
  const [visit, cell] = [visits.count++, within(i, j, k)]
  const share = block.share[cell]
  const shapeless = 1 - block.tubularity[cell] / onAxis
  visits.i[visit] = i
  visits.j[visit] = j
  visits.k[visit] = k
  visits.costPerMm[visit] = block.costs[cell]
  visits.shapeDebt[visit] = shapeless < 0 ? Math.max(3 * shapeless, -1) * PAYMENT : shapeless
  visits.otherDebt[visit] =
    (VALLEY_DEBT * block.valley[cell]) / Math.max(share, shares[0]) + GLARE_DEBT * Math.max(share - shares[1], 0)
  visits.radiusMm[visit] = RADIUS_SCALES * block.scaleMm[cell]
  visits.parent[visit] = -1
  visits.cost[visit] = Infinity
  return visit
}
