import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { loadTileEngine } from '../../src/main/engine/load'
import { heapDijkstra } from '../../src/shared/distance/dijkstra'
import { stepLengths } from '../../src/shared/distance/steps'
import { toOffset } from '../../src/shared/volume/grid'
import { sharedPath } from '../support/folders'

const vectors = JSON.parse(readFileSync(sharedPath('distance-vectors.json'), 'utf8'))

describe.each([
  ['the tile engine', loadTileEngine().solve],
  ['the heap Dijkstra', heapDijkstra]
])('%s matches SciPy', (_, solve) => {
  test.each(vectors)('$cost with $steps steps on $size', ({ size, spacing, cost, steps, seeds, grey, distances }) => {
    for (const Greys of [Uint8Array, Int16Array, Uint16Array, Float32Array]) {
      const result = solve({
        size,
        cost,
        grey: Greys.from(grey),
        steps: stepLengths(steps, { size, spacingMm: spacing }),
        seeds: seeds.map((seed) => toOffset(size, seed))
      })
      expect([...result.distances]).toEqual(distances.map((distance) => expect.closeTo(distance, 3)))
    }
  })
})
