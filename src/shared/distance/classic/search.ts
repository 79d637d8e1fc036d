import type { Monitor } from '../../monitor'
import type { DistanceProblem, Stop } from '../problem'
import { forgetBeyond, reachOf } from '../stop'
import type { VoxelGraph } from './graph'

const VISITS_BETWEEN_REPORTS = 256
const SEEDS_BETWEEN_REPORTS = 65536

/** What all three loops share: the distance map, the point at which to stop, and the tallies. */
export class Search {
  /** The paper's G, for each node: 0 at the seeds, and at first infinite elsewhere. */
  readonly distances: Float32Array
  /**
   * No distance above this is wanted: the dilation's reach, or the distance so far of the route's farthest end.
   * It only falls, and never below its final value, so a loop need not go on from any node beyond it.
   */
  limit: number
  visits = 0
  peakQueue = 0
  private untilReport = 1
  private readonly seeds: ArrayLike<number>
  /** Its targets are nodes. */
  private readonly stop: Required<Stop>

  constructor(
    readonly graph: VoxelGraph,
    { seeds, maxDistance = Infinity, targets = [] }: DistanceProblem,
    private readonly monitor: Monitor
  ) {
    this.distances = new Float32Array(graph.closed.length).fill(Infinity)
    this.limit = maxDistance
    this.seeds = seeds
    this.stop = { maxDistance, targets: targets.map((voxel) => graph.nodeOf(voxel)) }
  }

  /** Sets each seed inside the mask to 0, and hands it to `planted`, once. */
  plantSeeds(planted?: (node: number) => void): void {
    const { seeds } = this
    for (let n = 0; n < seeds.length; n++) {
      if (n % SEEDS_BETWEEN_REPORTS === 0) this.monitor.progress('Placing the seeds', n / seeds.length)
      const node = this.graph.nodeOf(seeds[n])
      if (this.graph.closed[node] || this.distances[node] === 0) continue
      this.distances[node] = 0
      planted?.(node)
    }
  }

  /** Counts one look at one node. Now and then it reports that `done` nodes are done, which is where a cancel strikes. */
  visit(done: number, queued: number): void {
    this.visits++
    if (queued > this.peakQueue) this.peakQueue = queued
    if (--this.untilReport > 0) return
    this.untilReport = VISITS_BETWEEN_REPORTS + this.stop.targets.length
    this.limit = this.reach()
    this.monitor.progress('Computing distances', done / this.graph.openCount)
  }

  /** The map for each voxel of the image, infinite beyond the limit. */
  finish(): Float32Array {
    const map = this.graph.withoutWall(this.distances)
    forgetBeyond(map, this.reach())
    return map
  }

  private reach(): number {
    return reachOf(this.stop, (node) => this.distances[node])
  }
}
