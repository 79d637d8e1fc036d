import type { Monitor } from '../../monitor'
import { runningMedian } from '../../statistics'
import { fromOffset, toPatient, type PointLps } from '../../volume/grid'
import type { Anchor } from '../learn/anchor'
import { nearestOffset } from '../shape/cells'
import { RADIUS_PER_SCALE } from '../shape/tubularity'
import { leastOnFace } from './box'
import type { SearchContext } from './context'
import type { CostField } from './cost-field'
import { PathSearch } from './geodesics'
import type { RoughPath } from './rough-path'
import { groundOf, type Ground } from './terrain'

/** The radii along a path are the median of those this far before and after. */
const RADIUS_REACH_MM = 4

/** The search for a vessel from one of the user's points, in one box of the scan. */
export class VesselSearch {
  readonly paths: PathSearch

  constructor(
    private readonly context: SearchContext,
    readonly field: CostField,
    private readonly from: Anchor,
    readonly ground: Ground = groundOf(field, context.obstacles, [from.centre])
  ) {
    this.paths = new PathSearch(context.solvers, context.settings, ground.terrain, this.cellAt(from.centre))
  }

  /** Null where there is none. */
  pathTo(end: Anchor, monitor: Monitor): RoughPath | null {
    const { paths } = this
    const { maxDistance } = this.context.settings
    const target = this.cellAt(end.centre)
    paths.run([target], maxDistance, monitor)
    const cost = paths.distanceAt(target)
    if (cost === Infinity || cost > (maxDistance ?? Infinity)) return null
    const between = paths.pathTo(target).slice(1, -1)
    const points = [this.from.centre, ...between.map((cell) => this.centreOf(cell)), end.centre]
    const reach = Math.ceil(RADIUS_REACH_MM / Math.min(...this.ground.grid.spacingMm))
    const radiiMm = runningMedian(
      points.map((point) => this.radiusAt(point)),
      reach
    )
    const tubularity = points.map((point) => this.field.shape.tubularity[this.field.cells.cellAt(point)])
    return { points, cost, exact: paths.exact, radiiMm, tubularity }
  }

  /** What it costs to reach a face of the box, if the search has come that far. */
  costToFace(axis: number, isHigh: boolean): number {
    return leastOnFace(this.ground.grid.size, axis, isHigh, this.paths.distanceAt)
  }

  /** The radius of the tube that the filters saw at a point. */
  radiusAt(point: PointLps): number {
    const { shape, cells } = this.field
    return RADIUS_PER_SCALE * (shape.scaleMm?.[cells.cellAt(point)] ?? cells.cellMm)
  }

  cellAt(point: PointLps): number {
    return nearestOffset(this.ground.grid, point)
  }

  centreOf(cell: number): PointLps {
    return toPatient(this.ground.grid, fromOffset(this.ground.grid.size, cell))
  }

  close(): void {
    this.paths.close()
  }
}
