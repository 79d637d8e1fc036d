import type { Monitor } from '../../monitor'
import type { DistanceProblem, DistanceResult } from '../problem'
import { arcRange } from './arc-range'
import { bestFirst } from './best-first'
import { chamferScans } from './chamfer'
import { VoxelGraph } from './graph'
import { propagate } from './propagation'
import { BucketRing, type MakeBuckets } from './queues/bucket-ring'
import { DaryHeap } from './queues/d-ary-heap'
import { dialQueue } from './queues/dial'
import { FibonacciHeap } from './queues/fibonacci-heap'
import { hierarchicalHeap } from './queues/hierarchical-heap'
import { LinkedBuckets } from './queues/linked-buckets'
import type { NodeQueue } from './queues/queue'
import { StaticBuckets } from './queues/static-buckets'
import { isUntidyExact, untidyQueue } from './queues/untidy'
import { WorkList } from './queues/work-list'
import type { Recipe } from './recipes'
import { Search } from './search'
import { HashTable } from './trackers/hash-table'
import { GeometricHash } from './trackers/hashes'
import { PointerArray } from './trackers/pointer-array'
import type { Tracker } from './trackers/tracker'

export interface ClassicOptions {
  /** For the Untidy queue and the hierarchical heap. When absent, it follows from the greatest arc cost. */
  readonly buckets?: number
  /** Children of each entry in a d-ary heap; 2 when absent. */
  readonly arity?: number
  /** Tabulate every arc's weight before the search. */
  readonly precompute?: boolean
}

/** One method, set up on one problem. It can be looked at during its run, from the monitor, and after a cancel. */
export interface ClassicRun {
  /** How many buckets the queue has, if it has any. */
  readonly buckets?: number
  /** Call it once. */
  solve(): DistanceResult
  /** `bytes` are those of the queue, the tracker and the table of weights. */
  tally(): { visits: number; peakQueue: number; bytes: number }
  /** Entries in each bucket, the lowest first. Empty for a method without buckets. */
  spread(): number[]
}

/** A loop with its queue or list plugged in. */
interface Loop {
  run(search: Search): void
  readonly store?: { readonly bytes: number }
  /** Present if the loop can err. */
  isExact?(distances: Float32Array): boolean
}

/** Builds the parts that a recipe names, and plugs them together. */
export function assemble(
  recipe: Recipe,
  problem: DistanceProblem,
  options: ClassicOptions,
  monitor: Monitor
): ClassicRun {
  const graph = new VoxelGraph(problem, monitor)
  const tracker = trackerFor(recipe, graph)
  const loop = loopFor(recipe, problem, options, tracker, graph.closed.length)
  if (options.precompute) graph.precomputeWeights(monitor)
  const search = new Search(graph, problem, monitor)
  const ring = loop.store instanceof BucketRing ? loop.store : undefined
  const buckets = ring?.bucketCount
  return {
    buckets,
    solve() {
      loop.run(search)
      return { distances: search.finish(), threads: 1, exact: loop.isExact?.(search.distances) ?? true, buckets }
    },
    tally: () => ({
      visits: search.visits,
      peakQueue: search.peakQueue,
      bytes: (loop.store?.bytes ?? 0) + (tracker?.bytes ?? 0) + graph.tableBytes
    }),
    spread: () => ring?.spread() ?? []
  }
}

function trackerFor({ tracker }: Recipe, graph: VoxelGraph): Tracker | null {
  if (tracker === undefined) return null
  if (tracker === 'array') return new PointerArray(graph.closed.length)
  return new HashTable(new GeometricHash(tracker, graph.size))
}

function loopFor(
  { family, list = 'lifo' }: Recipe,
  problem: DistanceProblem,
  { buckets, arity = 2 }: ClassicOptions,
  tracker: Tracker | null,
  nodeCount: number
): Loop {
  const over = (queue: NodeQueue): Loop => ({ run: (search) => bestFirst(search, queue), store: queue })
  if (family === 'chamfer') return { run: chamferScans }
  if (family === 'propagation') {
    const workList = new WorkList(list === 'fifo' ? 'fifo' : 'lifo', tracker)
    return { run: (search) => propagate(search, workList), store: workList }
  }
  if (family === 'heap') return over(new DaryHeap(arity, tracker))
  if (family === 'fibonacci') return over(new FibonacciHeap(tracker))

  const arcs = arcRange(problem)
  const bucketCount = buckets ?? arcs.defaultBuckets
  if (family === 'hierarchical') return over(hierarchicalHeap(bucketCount, arcs.greatest, arity, tracker))
  const lists: MakeBuckets = (slots) =>
    list === 'static' ? new StaticBuckets(slots, nodeCount) : new LinkedBuckets(slots, list, tracker)
  if (family === 'dial') return over(dialQueue(arcs, lists))
  return {
    ...over(untidyQueue(bucketCount, arcs, lists)),
    isExact: (distances) => isUntidyExact(bucketCount, arcs, greatestFinite(distances))
  }
}

function greatestFinite(values: Float32Array): number {
  let greatest = 0
  for (let n = 0; n < values.length; n++) if (values[n] > greatest && values[n] < Infinity) greatest = values[n]
  return greatest
}
