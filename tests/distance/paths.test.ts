import { expect, test } from 'vitest'
import { backtrack } from '../../src/shared/distance/backtrack'
import { ARC_COSTS } from '../../src/shared/distance/costs'
import { heapDijkstra } from '../../src/shared/distance/dijkstra'
import { nearestSeedLabels } from '../../src/shared/distance/nearest-seed'
import { stepIndex } from '../../src/shared/distance/steps'
import { InputError } from '../../src/shared/errors'
import { seededRandom } from '../../src/shared/random'
import { fromOffset } from '../../src/shared/volume/grid'
import { subtract } from '../../src/shared/volume/vec3'
import { randomProblem } from './problems'

test('a path steps between neighbours from a seed to its end, and costs just what the map says', () => {
  for (let seed = 0; seed < 120; seed++) {
    const problem = randomProblem(seed)
    const { size, grey, steps, cost } = problem
    const { distances } = heapDijkstra(problem)
    const seeds = new Set(Array.from(problem.seeds))
    const end = Math.floor(seededRandom(seed)() * grey.length)
    const walk = () =>
      backtrack(
        problem,
        (voxel) => distances[voxel],
        end,
        (voxel) => seeds.has(voxel)
      )
    if (distances[end] === Infinity) {
      expect(walk).toThrow(InputError)
      continue
    }
    const path = walk()
    let [total, longest] = [0, 0]
    path.slice(1).forEach((voxel, n) => {
      const step = subtract(fromOffset(size, voxel), fromOffset(size, path[n]))
      longest = Math.max(longest, ...step.map(Math.abs))
      total = Math.fround(total + ARC_COSTS[cost](grey[path[n]], grey[voxel], steps[stepIndex(...step)]))
    })
    expect([seeds.has(path[0]), path.at(-1), total], `problem ${seed}`).toEqual([true, end, distances[end]])
    expect(longest).toBeLessThanOrEqual(1)
    expect(new Set(path).size).toBe(path.length)
  }
})

test('each voxel is labelled with a seed that alone gives it its distance', () => {
  for (let seed = 500; seed < 560; seed++) {
    const drawn = randomProblem(seed)
    const voxels = Array.from(drawn.seeds).slice(0, 3)
    const { distances } = heapDijkstra({ ...drawn, seeds: voxels })
    const alone = voxels.map((voxel) => heapDijkstra({ ...drawn, seeds: [voxel] }).distances)
    const wrong = nearestSeedLabels(drawn, distances, { voxels }).findIndex(
      (label, voxel) => (label === 0 ? Infinity : alone[label - 1][voxel]) !== distances[voxel]
    )
    expect(wrong, `problem ${seed}`).toBe(-1)
  }
})
