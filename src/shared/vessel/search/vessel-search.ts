import type { Monitor } from '../../monitor'
import { fromOffset, toPatient, type PointLps } from '../../volume/grid'
import type { Anchor } from '../learn/anchor'
import { Cells, nearestOffset, type Box } from '../shape/cells'
import { firstBox, leastOnFace, widerBox } from './box'
import type { RoughPath, SearchContext } from './context'
import { costField, type CostField } from './cost-field'
import { PathSearch } from './geodesics'
import { groundOf, type Ground } from './terrain'

/** A box is cut into at most so many cells. At a quarter of this, thin vessels begin to be lost. */
const MOST_CELLS = 4e6
/** The box grows if the two points reach its faces for less than this share of what the path costs. */
const WORTH_GROWING = 1.05

/** The search for a vessel from one of the user's points, in one box of the scan. */
export class VesselSearch {
  readonly ground: Ground
  private readonly search: PathSearch

  constructor(
    private readonly context: SearchContext,
    readonly field: CostField,
    private readonly from: Anchor,
    ends: readonly Anchor[]
  ) {
    this.ground = groundOf(
      field,
      context.obstacles,
      [from, ...ends].map((anchor) => anchor.centre)
    )
    this.search = new PathSearch(context.solvers, context.settings, this.ground.terrain, this.cellOf(from))
  }

  /** Null where there is none. */
  pathTo(end: Anchor, monitor: Monitor): RoughPath | null {
    const { search } = this
    const { maxDistance } = this.context.settings
    const target = this.cellOf(end)
    search.run([target], maxDistance, monitor)
    const cost = search.distanceAt(target)
    if (cost === Infinity || cost > (maxDistance ?? Infinity)) return null
    const between = search.pathTo(target).slice(1, -1)
    return {
      points: [this.from.centre, ...between.map((cell) => this.centreOf(cell)), end.centre],
      cost,
      exact: search.exact
    }
  }

  /** What it costs to reach a face of the box, if that is less than the last path's cost. */
  costToFace(axis: number, isHigh: boolean): number {
    return leastOnFace(this.ground.grid.size, axis, isHigh, this.search.distanceAt)
  }

  close(): void {
    this.search.close()
  }

  private cellOf({ centre }: Anchor): number {
    return nearestOffset(this.ground.grid, centre)
  }

  private centreOf(cell: number): PointLps {
    return toPatient(this.ground.grid, fromOffset(this.ground.grid.size, cell))
  }
}

/** The costs in a box, for vessels like those at the anchors. */
export function fieldIn(
  { sampler, solvers }: SearchContext,
  box: Box,
  anchors: readonly Anchor[],
  monitor: Monitor,
  mostCells = MOST_CELLS
): CostField {
  const cells = Cells.within(sampler.grid, box, sampler.finestMm, mostCells)
  const progress = (fraction: number): void => monitor.progress('Finding the vessels', fraction)
  return costField(solvers.tiles.filters, sampler, cells, anchors, { progress })
}

/**
 * The cheapest path between two points, in a box that grows for as long as a cheaper one could lie outside.
 * It depends on nothing but the two points, and not on which comes first.
 */
export function searchVessel(context: SearchContext, from: Anchor, to: Anchor, monitor: Monitor): RoughPath | null {
  const scan = context.sampler.grid
  for (let box = firstBox(scan, from, to); ;) {
    const field = fieldIn(context, box, [from, to], monitor)
    const searches = [new VesselSearch(context, field, from, [to]), new VesselSearch(context, field, to, [from])]
    try {
      const [path] = [searches[0].pathTo(to, monitor), searches[1].pathTo(from, monitor)]
      const exits = searches.map((search) =>
        [0, 1, 2].flatMap((axis) => [false, true].map((isHigh) => search.costToFace(axis, isHigh)))
      )
      const limit = WORTH_GROWING * (path?.cost ?? Infinity)
      const wider = widerBox(
        scan,
        box,
        (axis, isHigh) => exits[0][2 * axis + +isHigh] + exits[1][2 * axis + +isHigh] < limit
      )
      if (!wider) return path
      box = wider
    } finally {
      for (const search of searches) search.close()
    }
  }
}
