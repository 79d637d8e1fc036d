import { unmonitored } from '../monitor'
import { ARC_COSTS } from './costs'
import { MinHeap } from './min-heap'
import { movesIn, sidesOf } from './neighbours'
import type { Solve } from './problem'
import { forgetBeyond, reachOf } from './stop'

const VOXELS_PER_REPORT = 1 << 14

/** Dijkstra's algorithm on a binary heap, written plainly: the check on every other method. */
export const heapDijkstra: Solve = (problem, monitor = unmonitored) => {
  const { size, grey, mask, seeds } = problem
  const arcCost = ARC_COSTS[problem.cost]
  const moves = movesIn(size, problem.steps)
  const distances = new Float32Array(grey.length).fill(Infinity)
  const heap = new MinHeap()
  for (let index = 0; index < seeds.length; index++) {
    const seed = seeds[index]
    if (mask?.[seed] === 0 || distances[seed] === 0) continue
    distances[seed] = 0
    heap.push(seed, 0)
  }

  const targets = new Set(problem.targets)
  let reach = problem.maxDistance ?? Infinity
  let settled = 0
  while (heap.size > 0 && heap.leastKey <= reach) {
    const distance = heap.leastKey
    const voxel = heap.pop()
    if (distance > distances[voxel]) continue
    if (settled++ % VOXELS_PER_REPORT === 0) monitor.progress('Solving', settled / grey.length)
    if (targets.size > 0 && targets.delete(voxel) && targets.size === 0) {
      reach = reachOf(problem, (target) => distances[target])
    }
    const sides = sidesOf(size, voxel)
    for (const { offset, length, leaves } of moves) {
      const next = voxel + offset
      if (leaves & sides || mask?.[next] === 0 || distances[next] <= distance) continue
      const offered = Math.fround(distance + arcCost(grey[voxel], grey[next], length))
      if (offered >= distances[next]) continue
      distances[next] = offered
      heap.push(next, offered)
    }
  }
  forgetBeyond(distances, reach)
  return { distances, threads: 1, exact: true }
}
