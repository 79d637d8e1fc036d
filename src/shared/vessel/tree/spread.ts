import { MinHeap } from '../../distance/min-heap'
import { nearestVoxel, toIndex, type PointLps } from '../../volume/grid'
import { BLOCK_BITS, BLOCK_EDGE, type Block, type Blocks } from './blocks'

/** A cell that the search has reached, and the cheapest way there. */
export interface Visit {
  readonly i: number
  readonly j: number
  readonly k: number
  readonly share: number
  readonly tubularity: number
  readonly onAxis: boolean
  readonly valley: number
  readonly scaleMm: number
  readonly costPerMm: number
  parent: Visit | null
  cost: number
  alongMm: number
  /** How much of the last part of the way was no vessel, in mm. A good stretch pays it off. */
  debtMm: number
  /** How much farther the way may be shapeless, because it is still crossing the last vessel to its wall. */
  graceMm: number
  settled: boolean
}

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
export const RADIUS_SCALES = Math.SQRT2
const MOUTH_MM = 2
/** Bounds the time and the memory. A chest's arteries fill a third of this. */
export const MOST_VISITS = 1_500_000

const STEPS = [-1, 0, 1]
  .flatMap((k) => [-1, 0, 1].flatMap((j) => [-1, 0, 1].map((i) => ({ i, j, k, cells: Math.hypot(i, j, k) }))))
  .filter(({ cells }) => cells > 0)

/**
 * The cheapest ways from the sources to every cell that can be reached along vessels. Unlike a distance transform, each
 * way remembers how it has fared, and ends where it has left the vessels.
 */
export function spread(
  blocks: Blocks,
  sources: readonly Source[],
  limits: Limits,
  tick: (count: number) => void
): Visit[] {
  const { size } = blocks.grid
  const [across, deep] = size.map((cells) => Math.ceil(cells / BLOCK_EDGE))
  const opened = new Map<number, { block: Block; places: Int32Array }>()
  const visits: Visit[] = []
  const queue = new MinHeap()
  const mask = BLOCK_EDGE - 1

  /** The place of a cell in `visits`, or -1 if it is no blood. */
  const placeOf = (i: number, j: number, k: number, isSource = false): number => {
    if (i < 0 || j < 0 || k < 0 || i >= size[0] || j >= size[1] || k >= size[2]) return -1
    const key = (i >> BLOCK_BITS) + across * ((j >> BLOCK_BITS) + deep * (k >> BLOCK_BITS))
    let open = opened.get(key)
    if (!open) {
      tick(visits.length)
      open = { block: blocks.blockFrom([i & ~mask, j & ~mask, k & ~mask]), places: new Int32Array(BLOCK_EDGE ** 3) }
      opened.set(key, open)
    }
    const { block, places } = open
    const cell = (i & mask) + BLOCK_EDGE * ((j & mask) + BLOCK_EDGE * (k & mask))
    if (places[cell] === 0) {
      const share = block.share[cell]
      const isOpen = isSource || (share > limits.shares[0] && (limits.allows?.(blocks.centreOf([i, j, k])) ?? true))
      places[cell] = !isOpen
        ? -1
        : visits.push({
            i,
            j,
            k,
            share,
            tubularity: block.tubularity[cell],
            onAxis: block.tubularity[cell] > limits.onAxis,
            valley: block.valley[cell],
            scaleMm: block.scaleMm[cell],
            costPerMm: block.costs[cell],
            parent: null,
            cost: Infinity,
            alongMm: 0,
            debtMm: 0,
            graceMm: 0,
            settled: false
          })
    }
    return Math.max(places[cell] - 1, -1)
  }

  for (const { point, radiusMm } of sources) {
    const [i, j, k] = nearestVoxel(toIndex(blocks.grid, point)).map((cell, axis) =>
      Math.min(Math.max(cell, 0), size[axis] - 1)
    )
    const place = placeOf(i, j, k, true)
    Object.assign(visits[place], { cost: 0, graceMm: radiusMm + MOUTH_MM })
    queue.push(place, 0)
  }

  for (let count = 0; queue.size > 0 && visits.length < MOST_VISITS; count++) {
    const visit = visits[queue.pop()]
    if (visit.settled) continue
    visit.settled = true
    if (count % 4096 === 0) tick(visits.length)
    for (const step of STEPS) {
      const place = placeOf(visit.i + step.i, visit.j + step.j, visit.k + step.k)
      if (place < 0 || visits[place].settled) continue
      const next = visits[place]
      const stepMm = step.cells * blocks.cellMm
      const cost = visit.cost + (stepMm * (visit.costPerMm + next.costPerMm)) / 2
      if (cost >= next.cost) continue
      const debtMm = Math.max(visit.debtMm + stepMm * faultOf(next, visit.graceMm > 0, limits), 0)
      if (debtMm > MOST_DEBT_MM) continue
      next.parent = visit
      next.cost = cost
      next.alongMm = visit.alongMm + stepMm
      next.debtMm = debtMm
      next.graceMm = Math.max(visit.graceMm - stepMm, next.onAxis ? RADIUS_SCALES * next.scaleMm : 0)
      queue.push(place, cost)
    }
  }
  return visits
}

/** The debt of a mm through a cell. */
function faultOf({ tubularity, valley, share }: Visit, hasGrace: boolean, { shares, onAxis }: Limits): number {
  const shapeless = 1 - tubularity / onAxis
  const shape = shapeless < 0 ? Math.max(3 * shapeless, -1) * PAYMENT : hasGrace ? 0 : shapeless
  return shape + (VALLEY_DEBT * valley) / Math.max(share, shares[0]) + GLARE_DEBT * Math.max(share - shares[1], 0)
}
