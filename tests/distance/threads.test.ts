import { afterEach, expect, test, vi } from 'vitest'
import { loadTileEngine } from '../../src/main/engine/load'
import { isCorridors } from '../../src/shared/distance/corridors'
import { heapDijkstra } from '../../src/shared/distance/dijkstra'
import { Cancelled } from '../../src/shared/errors'
import { expectSameMap, randomProblem } from './problems'

afterEach(() => vi.unstubAllGlobals())

test('any number of threads gives the same bits, run after run', () => {
  for (let seed = 0; seed < 12; seed++) {
    const problem = randomProblem(seed, seed % 3 ? [62, 47, 33] : [333, 260, 1])
    const expected = heapDijkstra(problem).distances
    for (const threads of [2, 3, 7]) {
      for (let run = 0; run < 20; run++) {
        const result = loadTileEngine(threads).solve(problem)
        expect(result.threads).toBe(isCorridors(problem) ? 1 : threads)
        expectSameMap(result.distances, expected, `problem ${seed} on ${threads} threads`)
      }
    }
  }
})

test('threads stop early on the same voxels as the heap', () => {
  for (let seed = 100; seed < 112; seed++) {
    const problem = { ...randomProblem(seed, [62, 47, 33]), targets: [1234 + 7919 * (seed - 100)] }
    const expected = heapDijkstra(problem).distances
    for (let run = 0; run < 10; run++) expectSameMap(loadTileEngine(3).solve(problem).distances, expected)
  }
})

test('a volume with more tiles than slots, cancelled on the way, goes on to the same map', () => {
  const drawn = randomProblem(5, [130, 120, 110])
  const problem = { ...drawn, grey: new Float32Array(drawn.grey), mask: undefined }
  const search = loadTileEngine(2).open(problem)
  search.addSeeds(problem.seeds)
  let reports = 0
  const impatient = {
    progress() {
      if (++reports === 3) throw new Cancelled()
    }
  }
  expect(() => search.run({}, impatient)).toThrow(Cancelled)
  search.run()
  expectSameMap(search.finish().distances, heapDijkstra(problem).distances)
})

test('without shared WebAssembly memory, one thread does the work', () => {
  class Unshared extends WebAssembly.Memory {
    constructor(descriptor) {
      if (descriptor.shared) throw new TypeError('Shared memory is not allowed here.')
      super(descriptor)
    }
  }
  vi.stubGlobal('WebAssembly', Object.create(WebAssembly, { Memory: { value: Unshared } }))
  const problem = { ...randomProblem(1, [62, 47, 33]), mask: undefined }
  const result = loadTileEngine(5).solve(problem)
  expect(result.threads).toBe(1)
  expectSameMap(result.distances, heapDijkstra(problem).distances)
})
