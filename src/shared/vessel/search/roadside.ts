import type { Monitor } from '../../monitor'
import { fromOffset, type PointLps } from '../../volume/grid'
import { distance } from '../../volume/vec3'
import type { CostField } from './cost-field'
import type { RoughPath } from './rough-path'
import type { VesselSearch } from './vessel-search'

/** The axis of some tube beside a path. */
export interface Spot {
  readonly cell: number
  readonly point: PointLps
  /** How much more than the path the cheapest way through here costs. */
  readonly excess: number
  /** How far it lies outside the path's own tube. */
  readonly gapMm: number
}

/** A cell is on a tube's axis from this tubularity on, if it has this part of the lumen's share. */
const LEAST_TUBULARITY = 0.3
const LEAST_SHARE = 0.45
/** There is one spot in each cube of so many cells along the edge. */
const SPOT_CELLS = 3
/** A spot lies outside the path's tube by this much, and by this share of its radius. */
const LEAST_GAP_MM = 3
const LEAST_GAP_SHARE = 0.3
/** From a vessel's axis out into a branch, a mm costs up to about this, over the radius and this much more. */
const COST_OUTWARDS = 25
const BEYOND_WALL_MM = 6

/** The tubes beside a path, as the searches from its two ends reach them. */
export class Roadside {
  /** The cheapest first. */
  readonly spots: Spot[] = []
  /** The cells of the path. */
  readonly onPath: ReadonlySet<number>

  constructor(
    readonly out: VesselSearch,
    readonly back: VesselSearch,
    readonly path: RoughPath,
    monitor: Monitor
  ) {
    this.onPath = new Set(path.points.map((point) => out.cellAt(point)))
    const sideCost = COST_OUTWARDS * (Math.max(...(path.radiiMm ?? [0])) + BEYOND_WALL_MM)
    const reach = path.cost + sideCost
    for (const { paths } of [out, back]) paths.run(undefined, reach, monitor)
    for (const point of axisPoints(out.field)) {
      const cell = out.cellAt(point)
      const [there, home] = [out.paths.distanceAt(cell), back.paths.distanceAt(cell)]
      const excess = there + home - path.cost
      if (Math.max(there, home) > reach || excess > 2 * sideCost) continue
      const gapMm = this.gapTo(point, LEAST_GAP_SHARE)
      if (gapMm > LEAST_GAP_MM) this.spots.push({ cell, point, excess, gapMm })
    }
    this.spots.sort((a, b) => a.excess - b.excess)
  }

  /** How far a point lies outside the path's tube, once that is wider by a share. */
  gapTo(point: PointLps, widening = 0): number {
    const { points, radiiMm } = this.path
    let least = Infinity
    for (let n = 0; n < points.length; n++) {
      least = Math.min(least, distance(points[n], point) - (1 + widening) * (radiiMm?.[n] ?? 0))
    }
    return least
  }
}

/** The most tubular cell of each cube that has one. */
function axisPoints({ cells, shape: { tubularity, share }, shares }: CostField): PointLps[] {
  const { size } = cells.grid
  const best = new Map<number, number>()
  for (let cell = 0; cell < tubularity.length; cell++) {
    if (tubularity[cell] < LEAST_TUBULARITY || share[cell] < LEAST_SHARE * shares.dim) continue
    const [i, j, k] = fromOffset(size, cell)
    const cube =
      Math.floor(i / SPOT_CELLS) + size[0] * (Math.floor(j / SPOT_CELLS) + size[1] * Math.floor(k / SPOT_CELLS))
    const held = best.get(cube)
    if (held === undefined || tubularity[cell] > tubularity[held]) best.set(cube, cell)
  }
  return Array.from(best.values(), (cell) => cells.centreOf(cell))
}
