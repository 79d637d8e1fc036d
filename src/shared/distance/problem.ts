import type { Monitor } from '../monitor'
import type { Size3 } from '../volume/grid'
import type { Voxels } from '../volume/volume'
import type { Cost } from './costs'
import type { Extent } from './extent'
import type { GreyShift } from './grey-shift'
import type { StepLengths } from './steps'

/** The graph to search: each voxel joins its 26 neighbours, or 8 in an image one voxel thick. */
export interface Terrain {
  readonly size: Size3
  /** Finite, and 0 or more for GRAYMAT. */
  readonly grey: Voxels
  /** What gives those greys, if `isOfWords`. Tiles then take this, so `grey` may be a getter that spares making them. */
  readonly shift?: GreyShift
  readonly cost: Cost
  readonly steps: StepLengths
  /** Paths use only voxels where this is not 0. A seed outside the mask is ignored. */
  readonly mask?: Uint8Array
}

/** When a search may end early. With neither, it covers all that it can reach. */
export interface Stop {
  /** Dilation: voxels farther than this are left unreached. */
  readonly maxDistance?: number
  /** Route: voxel offsets. Voxels farther than the farthest of them are left unreached. */
  readonly targets?: readonly number[]
}

export interface DistanceProblem extends Terrain, Stop {
  /** Offsets of the voxels at distance 0. */
  readonly seeds: ArrayLike<number>
}

export interface DistanceResult {
  /** One for each voxel, `Infinity` where unreached. The caller owns the array, which may be a part of a larger buffer. */
  readonly distances: Float32Array
  /** Where the method knows it. */
  readonly extent?: Extent
  /** How many threads did the work. */
  readonly threads: number
  /** False if the method may have left some distances too great. */
  readonly exact: boolean
}

/** Any method of solving: the tile engine, the heap Dijkstra that checks it, or one of the paper's. */
export type Solve = (problem: DistanceProblem, monitor?: Monitor) => DistanceResult

/** A search that keeps its state, so that it can go farther or take more seeds without starting over. */
export interface DistanceSearch {
  addSeeds(seeds: ArrayLike<number>): void
  /** Goes on until `stop` is met. It can be called again, also after a cancel. */
  run(stop?: Stop, monitor?: Monitor): void
  /** Final up to where the last run stopped; beyond that an upper bound, or `Infinity`. */
  distanceAt(voxel: number): number
  /**
   * A copy of the map as the last run left it, `Infinity` beyond where it stopped. With `mayLend` it may be the
   * search's own, which holds only until the next call.
   */
  result(mayLend?: boolean): DistanceResult
  /** The same without a copy. The search cannot go on afterwards. */
  finish(): DistanceResult
  close(): void
}

export interface TileEngine {
  readonly solve: Solve
  open(terrain: Terrain): DistanceSearch
}
