import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { loadTileEngine } from '../../src/main/engine/load'
import { PAPER_METHODS } from '../../src/shared/distance/algorithms'
import { classicSolver, METHOD_INFO } from '../../src/shared/distance/classic/methods'
import { COSTS } from '../../src/shared/distance/costs'
import { STEP_KINDS, stepLengths } from '../../src/shared/distance/steps'
import { seededRandom } from '../../src/shared/random'

const tiles = loadTileEngine(1)

const WHOLE_GREYS = {
  noise: (count, random) => Uint8Array.from({ length: count }, () => random() * 256),
  plateaus: (count, random) => Uint8Array.from({ length: count }, () => (random() < 0.6 ? 0 : 9)),
  black: (count) => new Uint8Array(count),
  ct: (count, random) => Int16Array.from({ length: count }, () => random() * 3000),
  wide: (count, random) => Uint16Array.from({ length: count }, () => random() * 65536),
  wholeFloats: (count, random) => Float32Array.from({ length: count }, () => Math.floor(random() * 999))
}
const ALL_GREYS = {
  ...WHOLE_GREYS,
  fractions: (count, random) => Float32Array.from({ length: count }, random),
  // Small steps vanish in the rounding of great distances.
  magnitudes: (count, random) => Float32Array.from({ length: count }, () => 10 ** (12 * random() - 4)),
  // Every arc rounds to 0, or overflows.
  tiny: (count) => new Float32Array(count).fill(1e-45),
  huge: (count, random) => Float32Array.from({ length: count }, () => random() * 3e38)
}

function problems({ family, slow }) {
  const whole = family === 'dial'
  const side = fc.integer({ min: 1, max: slow ? 5 : 9 })
  const greys = whole ? WHOLE_GREYS : ALL_GREYS
  return fc
    .record({
      size: fc.tuple(side, side, side),
      greys: fc.constantFrom(...Object.keys(greys)),
      cost: whole ? fc.constant('docs') : fc.constantFrom(...COSTS),
      steps: fc.constantFrom(...(whole ? ['3-4-5', 'chessboard', 'cityblock'] : STEP_KINDS)),
      walls: fc.constantFrom(0, 0, 0.3, 0.7),
      stop: fc.constantFrom('none', 'dilation', 'route', 'both'),
      seed: fc.nat()
    })
    .map(({ size, cost, walls, stop, ...choice }) => {
      const random = seededRandom(choice.seed)
      const count = size[0] * size[1] * size[2]
      const voxels = () => Array.from({ length: 1 + Math.floor(3 * random()) }, () => Math.floor(random() * count))
      const problem = {
        size,
        cost,
        grey: greys[choice.greys](count, random),
        steps: stepLengths(choice.steps, { size, spacingMm: [0.2, 0.9, 2.5] }),
        mask: walls ? Uint8Array.from({ length: count }, () => Number(random() > walls)) : undefined,
        seeds: voxels()
      }
      // A reach that some voxel lies exactly at.
      const reach = tiles.solve(problem).distances[voxels()[0]]
      return {
        ...problem,
        maxDistance: stop === 'dilation' || stop === 'both' ? reach : undefined,
        targets: stop === 'route' || stop === 'both' ? voxels() : undefined
      }
    })
}

function optionsFor({ options }) {
  return fc.record({
    buckets: options.buckets ? fc.constantFrom(undefined, undefined, 1, 2, 7, 100) : fc.constant(undefined),
    arity: options.arity ? fc.constantFrom(undefined, 3, 7) : fc.constant(undefined),
    precompute: fc.boolean()
  })
}

describe('against the tile engine', () => {
  it.each(PAPER_METHODS)('%s gives the same bits wherever it says that it is exact', (method) => {
    const info = METHOD_INFO[method]
    const property = fc.property(problems(info), optionsFor(info), (problem, options) => {
      const expected = tiles.solve(problem).distances
      const { distances, exact } = classicSolver(method, options)(problem)
      expect(exact || info.approximate).toBe(true)
      expect(distances.length).toBe(expected.length)
      if (exact) return expected.every((distance, voxel) => distance === distances[voxel])
      // An untidy distance is that of a real path, so never too small.
      return Boolean(problem.targets) || expected.every((distance, voxel) => distance <= distances[voxel])
    })
    fc.assert(property, { seed: 1, numRuns: 80 })
  })
})
