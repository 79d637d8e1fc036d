import { stepLengths } from '../../distance/steps'
import type { Monitor } from '../../monitor'
import type { RouteSettings } from '../../protocol/settings'
import { fromOffset, toOffset, voxelCount, type PointLps } from '../../volume/grid'
import { distance } from '../../volume/vec3'
import type { Anchor } from '../learn/anchor'
import { LUMEN_COST, UNIT_GREY } from './cell-costs'
import { boxAround, Cells, perAxis, type Box } from '../shape/cells'
import { lumenCost } from './lumen-cost'
import type { Obstacles } from './obstacles'
import { PathSearch, type Solvers } from './geodesics'
import type { Sampler } from '../learn/sampler'
import { clamp } from '../../statistics'

/** All that one request's searches share. */
export interface SearchContext {
  readonly sampler: Sampler
  readonly obstacles: Obstacles
  readonly solvers: Solvers
  readonly settings: RouteSettings
  /** Search on finer cells, and go far out of the way to cross no wall. */
  readonly isStrict: boolean
}

/** A cheapest path, through the centres of voxels or cells. */
export interface RoughPath {
  readonly points: PointLps[]
  readonly cost: number
  readonly exact: boolean
}

const COARSEST_CELL_MM = 2
const STRICT_CELL_MM = 0.8
/** Cells are made coarser than the vessel asks for once a box would hold more than this many. */
const MOST_CELLS = 16e6
const LEAST_MARGIN_MM = 24

/** The search for the lumen from one of the user's points, in one box of the scan. */
export class LumenSearch {
  readonly cells: Cells
  private readonly search: PathSearch

  /** The lumen is learnt from `teachers`. */
  constructor(
    private readonly context: SearchContext,
    private readonly from: Anchor,
    teachers: readonly Anchor[],
    box: Box,
    monitor: Monitor
  ) {
    const { sampler, obstacles, solvers, settings, isStrict } = context
    const progress = (fraction: number): void => monitor.progress('Finding the lumen', fraction)
    // A mask may have walls and gaps of one voxel, which only the scan's own grid keeps.
    let cellMm = obstacles.mask
      ? 0
      : Math.min(isStrict ? STRICT_CELL_MM : COARSEST_CELL_MM, ...teachers.map((anchor) => anchor.radiusMm / 2.2))
    let cells = new Cells(sampler, box, cellMm)
    while (!obstacles.mask && voxelCount(cells.grid.size) > MOST_CELLS) cells = new Cells(sampler, box, (cellMm *= 1.2))
    this.cells = cells
    const { grid } = cells
    const given = obstacles.mask && Uint8Array.from(cells.means(obstacles.mask, false, progress))
    const mask = obstacles.maskOn(
      grid,
      given,
      teachers.map((anchor) => cells.cellAt(anchor.centre))
    )
    const grey = lumenCost(sampler, cells, teachers, isStrict, progress)
    const terrain = { size: grid.size, grey, cost: 'graymat', steps: stepLengths('mm', grid), mask } as const
    this.search = new PathSearch(solvers, settings, terrain, cells.cellAt(from.centre))
  }

  /** The path to each of `ends`, or null where there is none. */
  pathsTo(ends: readonly Anchor[], monitor: Monitor): (RoughPath | null)[] {
    const { cells, search } = this
    const { maxDistance } = this.context.settings
    const targets = ends.map((end) => cells.cellAt(end.centre))
    search.run(targets, maxDistance === undefined ? undefined : maxDistance * UNIT_GREY, monitor)
    return targets.map((target, n) => {
      const cost = search.distanceAt(target) / UNIT_GREY
      if (cost === Infinity || cost > (maxDistance ?? Infinity)) return null
      const between = search.pathTo(target).slice(1, -1)
      return {
        points: [this.from.centre, ...between.map((cell) => cells.centreOf(cell)), ends[n].centre],
        cost,
        exact: search.exact
      }
    })
  }

  /**
   * A wider box, if the search has reached a face of this one from which a straight run of clean lumen would give some
   * end a clearly cheaper path than it has, or if a path touches a face. Otherwise null.
   */
  widerBox(ends: readonly Anchor[], paths: readonly (RoughPath | null)[]): Box | null {
    const { box, grid } = this.cells
    const scan = this.context.sampler.grid
    const onPaths = paths
      .flatMap((path) => path?.points ?? [])
      .map((point) => fromOffset(grid.size, this.cells.cellAt(point)))
    const mayGain = (cell: number): boolean => {
      const cost = this.search.distanceAt(cell) / UNIT_GREY
      return ends.some((end, n) => {
        const limit = 0.8 * (paths[n]?.cost ?? Infinity)
        return cost < limit && cost + LUMEN_COST * distance(this.cells.centreOf(cell), end.centre) < limit
      })
    }
    const growth = (axis: number, layer: number): number => {
      const grows =
        onPaths.some((index) => Math.abs(index[axis] - layer) < 2) || someCell(grid.size, axis, layer, mayGain)
      return grows
        ? Math.ceil(Math.max((2 * LEAST_MARGIN_MM) / scan.spacingMm[axis], 0.5 * (box.high[axis] - box.low[axis])))
        : 0
    }
    const low = perAxis((axis) => box.low[axis] && Math.max(box.low[axis] - growth(axis, 0), 0))
    const high = perAxis((axis) =>
      box.high[axis] === scan.size[axis]
        ? box.high[axis]
        : Math.min(box.high[axis] + growth(axis, grid.size[axis] - 1), scan.size[axis])
    )
    return [0, 1, 2].some((axis) => low[axis] < box.low[axis] || high[axis] > box.high[axis]) ? { low, high } : null
  }

  close(): void {
    this.search.close()
  }
}

function someCell(size: Cells['grid']['size'], axis: number, layer: number, test: (cell: number) => boolean): boolean {
  const strides = [1, size[0], size[0] * size[1]]
  const [u, v] = [(axis + 1) % 3, (axis + 2) % 3]
  const first = toOffset(
    size,
    perAxis((other) => (other === axis ? layer : 0))
  )
  for (let b = 0; b < size[v]; b++) {
    for (let a = 0; a < size[u]; a++) if (test(first + a * strides[u] + b * strides[v])) return true
  }
  return false
}

/** The first box in which to look for paths between the points. */
export function firstBox(sampler: Sampler, anchors: readonly Anchor[], widening = 1): Box {
  const spanMm = Math.max(...anchors.map((anchor) => distance(anchor.centre, anchors[0].centre)))
  const marginMm = clamp(0.15 * spanMm, LEAST_MARGIN_MM, 50) + Math.max(...anchors.map((anchor) => anchor.radiusMm))
  return boxAround(
    sampler,
    anchors.map((anchor) => anchor.centre),
    widening * marginMm
  )
}

/** The paths through the lumen from one point to several, in a box that grows for as long as that may help. */
export function searchLumen(
  context: SearchContext,
  from: Anchor,
  ends: readonly Anchor[],
  monitor: Monitor
): (RoughPath | null)[] {
  const anchors = [from, ...ends]
  for (let box = firstBox(context.sampler, anchors); ;) {
    const search = new LumenSearch(context, from, anchors, box, monitor)
    try {
      const paths = search.pathsTo(ends, monitor)
      const wider = search.widerBox(ends, paths)
      if (!wider) return paths
      box = wider
    } finally {
      search.close()
    }
  }
}
