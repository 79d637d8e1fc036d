import { expect, test } from 'vitest'
import { loadTileEngine } from '../../src/main/engine/load'
import { openWorkspace } from '../../src/main/engine/workspaces'
import { isCorridors } from '../../src/shared/distance/corridors'
import { heapDijkstra } from '../../src/shared/distance/dijkstra'
import { TileSearch } from '../../src/shared/distance/tiles/search'
import { seededRandom } from '../../src/shared/random'
import { expectSameMap, randomProblem } from './problems'

const engine = loadTileEngine(1)

test('the tile engine equals the heap Dijkstra, bit for bit', () => {
  for (let seed = 0; seed < 250; seed++) {
    const problem = randomProblem(seed)
    expectSameMap(engine.solve(problem).distances, heapDijkstra(problem).distances, `problem ${seed}`)
  }
})

test('the tiles also solve the thin masks that the engine hands to the corridor search', () => {
  const thin = Array.from({ length: 150 }, (_, seed) => randomProblem(seed)).filter(isCorridors)
  expect(thin.length).toBeGreaterThan(20)
  for (const problem of thin) {
    const search = new TileSearch(problem, openWorkspace, 2)
    search.addSeeds(problem.seeds)
    search.run()
    expectSameMap(search.result().distances, heapDijkstra(problem).distances)
    search.close()
  }
})

test('a dilation or a route keeps exactly the voxels within its reach', () => {
  for (let seed = 1000; seed < 1080; seed++) {
    const problem = randomProblem(seed)
    const whole = engine.solve(problem).distances
    const random = seededRandom(seed)
    const [a, b, c] = [0, 1, 2].map(() => Math.floor(random() * whole.length))
    for (const [stop, reach] of [
      [{ maxDistance: whole[a] }, whole[a]],
      [{ targets: [b, c, b] }, Math.max(whole[b], whole[c])],
      [{ maxDistance: whole[a] / 3, targets: [b] }, Math.min(whole[a] / 3, whole[b])]
    ] as const) {
      const expected = whole.map((distance) => (distance <= reach ? distance : Infinity))
      expectSameMap(engine.solve({ ...problem, ...stop }).distances, expected, `tiles, problem ${seed}`)
      expectSameMap(heapDijkstra({ ...problem, ...stop }).distances, expected, `heap, problem ${seed}`)
    }
  }
})

test('a search goes farther and takes more seeds without starting over', () => {
  for (let seed = 2000; seed < 2060; seed++) {
    const problem = randomProblem(seed)
    const random = seededRandom(seed)
    const anyVoxel = () => Math.floor(random() * problem.grey.length)
    const search = engine.open(problem)
    const seeds: number[] = []
    for (const added of [Array.from(problem.seeds), [], [anyVoxel()], [anyVoxel(), anyVoxel()]]) {
      seeds.push(...added)
      search.addSeeds(added)
      const target = anyVoxel()
      const stop = random() < 0.7 ? { targets: [target] } : {}
      search.run(stop)
      const expected = heapDijkstra({ ...problem, seeds, ...stop }).distances
      expect(search.distanceAt(target)).toBe(expected[target])
      if (random() < 0.5) expectSameMap(search.result().distances, expected, `problem ${seed}`)
    }
    search.close()
  }
})
