import { backtrack } from '../../distance/backtrack'
import type { DistanceSearch, Solve, Terrain, TileEngine } from '../../distance/problem'
import type { Monitor } from '../../monitor'
import type { MethodSettings } from '../../protocol/settings'
import type { FilterKernel } from '../shape/fields'

export interface Solvers {
  readonly tiles: TileEngine & { readonly filters: FilterKernel }
  solverFor(settings: MethodSettings): Solve
}

/** Cheapest paths from one voxel, by the method that the settings name. The tile engine goes on from where it stopped. */
export class PathSearch {
  private readonly kept?: DistanceSearch
  private distances?: Float32Array
  /** False once a method has given distances that may be too great. */
  exact = true

  constructor(
    private readonly solvers: Solvers,
    private readonly settings: MethodSettings,
    private readonly terrain: Terrain,
    private readonly seed: number
  ) {
    if (settings.algorithm !== 'tiles') return
    this.kept = solvers.tiles.open(terrain)
    this.kept.addSeeds([seed])
  }

  /** Searches until every target is reached, or nothing within `maxDistance` is left. */
  run(targets: readonly number[] | undefined, maxDistance: number | undefined, monitor: Monitor): void {
    if (this.kept) return this.kept.run({ targets, maxDistance }, monitor)
    const result = this.solvers.solverFor(this.settings)(
      { ...this.terrain, seeds: [this.seed], targets, maxDistance },
      monitor
    )
    this.distances = result.distances
    this.exact &&= result.exact
  }

  /** Final up to the farthest target of the last run; beyond that an upper bound, or `Infinity`. */
  readonly distanceAt = (voxel: number): number => this.kept?.distanceAt(voxel) ?? this.distances?.[voxel] ?? Infinity

  /** The offsets to a target that was reached, from the seed or from the last voxel on the way that `isKnown`. */
  pathTo(target: number, isKnown?: (voxel: number) => boolean): number[] {
    return backtrack(this.terrain, this.distanceAt, target, (voxel) => voxel === this.seed || !!isKnown?.(voxel))
  }

  close(): void {
    this.kept?.close()
  }
}
