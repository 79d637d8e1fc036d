import { mapGreys } from '../../distance/grey-mapping'
import { stepLengths } from '../../distance/steps'
import type { Monitor } from '../../monitor'
import type { DistanceSettings } from '../../protocol/settings'
import { fromOffset, toPatient } from '../../volume/grid'
import { locateVoxel } from '../../volume/locate'
import type { Anchor } from '../learn/anchor'
import type { SearchContext } from './context'
import { PathSearch } from './geodesics'
import type { RoughPath } from './rough-path'

/** The search from one of the user's points under one of the paper's costs: exact, on the scan's own voxels. */
export class PaperSearch {
  /** What the grey mapping had to say. */
  readonly notices: string[]
  private readonly search: PathSearch

  /** No no-go sphere covers the voxel of a point in `anchors`. */
  constructor(
    private readonly context: SearchContext,
    settings: DistanceSettings,
    from: Anchor,
    anchors: readonly Anchor[]
  ) {
    const { sampler, obstacles, solvers } = context
    const { grid } = sampler
    const { grey, notices } = mapGreys(sampler.volume, settings)
    const mask = obstacles.maskOn(
      grid,
      obstacles.mask,
      anchors.map((anchor) => this.voxelOf(anchor))
    )
    const terrain = { size: grid.size, grey, cost: settings.cost, steps: stepLengths(settings.steps, grid), mask }
    this.notices = notices
    this.search = new PathSearch(solvers, settings, terrain, this.voxelOf(from))
  }

  /** The path to each of `ends`, or null where there is none. */
  pathsTo(ends: readonly Anchor[], monitor: Monitor): (RoughPath | null)[] {
    const { search } = this
    const { sampler, settings } = this.context
    const targets = ends.map((end) => this.voxelOf(end))
    search.run(targets, settings.maxDistance, monitor)
    return targets.map((target) => {
      const cost = search.distanceAt(target)
      if (cost === Infinity || cost > (settings.maxDistance ?? Infinity)) return null
      const points = search.pathTo(target).map((voxel) => toPatient(sampler.grid, fromOffset(sampler.grid.size, voxel)))
      return { points, cost, exact: search.exact }
    })
  }

  close(): void {
    this.search.close()
  }

  private voxelOf({ point, name }: Anchor): number {
    return locateVoxel(this.context.sampler.grid, point, name)
  }
}
