import { describe, expect, it } from 'vitest'
import { PAPER_METHODS } from '../../src/shared/distance/algorithms'
import { arcRange } from '../../src/shared/distance/classic/arc-range'
import { assemble } from '../../src/shared/distance/classic/assemble'
import { classicSolver, METHOD_INFO } from '../../src/shared/distance/classic/methods'
import { RECIPES } from '../../src/shared/distance/classic/recipes'
import { generateImage } from '../../src/shared/distance/compare/images'
import { heapDijkstra } from '../../src/shared/distance/dijkstra'
import { stepLengths } from '../../src/shared/distance/steps'
import { Cancelled, InputError } from '../../src/shared/errors'
import { unmonitored } from '../../src/shared/monitor'

function noise(cost, size = [40, 40, 1], steps = '3-4-5') {
  const { grid, voxels } = generateImage('noise', size)
  return { size, grey: voxels, cost, steps: stepLengths(steps, grid), seeds: [0] }
}

function tally(method, problem, options = {}) {
  const run = assemble(RECIPES[method], problem, options, unmonitored)
  run.solve()
  return run.tally()
}

describe('bucket counts', () => {
  it.each([
    ['docs', 260, 261],
    ['graymat', 1275, 2551],
    ['wdocs', 255.05, 2551]
  ])("are the paper's for %s on 8-bit greys with 3-4-5 steps", (cost, greatest, buckets) => {
    for (const grey of [Uint8Array.of(74, 224), Uint16Array.of(0, 255)]) {
      const arcs = arcRange({ ...noise(cost), grey })
      expect(arcs.greatest).toBeCloseTo(greatest, 2)
      expect(arcs.defaultBuckets).toBe(buckets)
    }
  })

  it('follow the greatest arc cost, within reason', () => {
    const buckets = (cost, grey) => arcRange({ ...noise(cost), grey }).defaultBuckets
    expect(buckets('docs', Int16Array.of(-1000, 3000))).toBe(4006)
    expect(buckets('graymat', Uint16Array.of(0, 65535))).toBe(65536)
    expect(buckets('graymat', Float32Array.of(0, 0.01))).toBe(2551)
  })
})

describe.each(['DL', 'DF', 'DLA', 'DSL'])('%s', (method) => {
  it('refuses costs that are not whole numbers, and says why', () => {
    const solve = classicSolver(method)
    expect(() => solve(noise('graymat'))).toThrow(/whole numbers, and GRAYMAT halves/)
    expect(() => solve(noise('wdocs'))).toThrow(/whole numbers, and WDOCS takes a square root/)
    expect(() => solve(noise('docs', [4, 4, 1], 'unit'))).toThrow(/whole numbers, and these step lengths are not/)
    const pair = noise('docs', [2, 1, 1])
    expect(() => solve({ ...pair, grey: Float32Array.of(0, 0.5) })).toThrow(/whole numbers, and these greys are not/)
    expect(() => solve({ ...pair, grey: Float32Array.of(0, 1e9) })).toThrow(/Narrow the greys/)
  })
})

it.each(['DL', 'DSL', 'UL', 'HH', 'HHA'])(
  '%s stays right where whole distances are too great for float32',
  (method) => {
    const size = [700, 2, 1]
    const grey = Uint16Array.from({ length: 1400 }, (_, n) => (n % 2) * 65530 + (n % 3))
    const problem = { ...noise('docs', size), grey }
    const expected = heapDijkstra(problem).distances
    expect(expected[699]).toBeGreaterThan(2 ** 25)
    expect(classicSolver(method)(problem).distances).toEqual(expected)
  }
)

describe('the Untidy queue', () => {
  it('errs with few buckets, and says that it may have', () => {
    const problem = noise('docs')
    const { distances, exact } = classicSolver('UL', { buckets: 4 })(problem)
    expect(exact).toBe(false)
    expect(distances).not.toEqual(heapDijkstra(problem).distances)
  })

  it.each([
    ['docs', 66],
    ['wdocs', 87],
    ['graymat', 2551]
  ])('is sure of %s from %i buckets on', (cost, buckets) => {
    const problem = noise(cost)
    expect(classicSolver('UL', { buckets })(problem)).toEqual({ ...heapDijkstra(problem), buckets })
    expect(classicSolver('UL', { buckets: buckets - 1 })(problem).exact).toBe(false)
  })
})

it('visits each voxel once with a tracker, and more often with duplicates or label correction', () => {
  const problem = noise('docs')
  for (const method of ['HA', 'HLIN', 'HSUM', 'HPROD', 'HXOR', 'FA', 'FSUM', 'DLA', 'DSL', 'ULA', 'USL', 'HHA']) {
    expect(tally(method, problem).visits, method).toBe(1600)
  }
  for (const method of ['H', 'F', 'DL', 'DF', 'UL', 'UF', 'HH', 'C', 'PF', 'PFA']) {
    expect(tally(method, problem).visits, method).toBeGreaterThan(2000)
  }
})

it('counts the bytes of the pointer array, the static links and the table of weights', () => {
  const problem = noise('docs', [30, 30, 30])
  const nodes = 32 ** 3
  expect(tally('HA', problem).bytes).toBeGreaterThan(4 * nodes)
  expect(tally('DSL', problem).bytes).toBe(8 * nodes + 2 * 261 * 8)
  expect(tally('H', problem, { precompute: true }).bytes - tally('H', problem).bytes).toBe(13 * 4 * nodes)
})

it.each(['HHA', 'UL', 'PFA'])('%s stops early for a dilation and for a route', (method) => {
  const problem = noise('docs', [150, 150, 1])
  const all = tally(method, problem).visits
  expect(tally(method, { ...problem, maxDistance: 500 }).visits).toBeLessThan(all / 10)
  expect(tally(method, { ...problem, targets: [5 * 150 + 5] }).visits).toBeLessThan(all / 10)
})

it.each(PAPER_METHODS)('%s can be cancelled in mid-search', (method) => {
  let reports = 0
  const monitor = {
    progress(stage) {
      if (stage === 'Computing distances' && ++reports === 3) throw new Cancelled()
    }
  }
  expect(() => classicSolver(method)(noise('docs'), monitor)).toThrow(Cancelled)
})

it('marks the methods that can run for hours', () => {
  expect(PAPER_METHODS.filter((method) => METHOD_INFO[method].slow)).toEqual(['C', 'PL', 'PLA'])
})

it('refuses options that a method has no use for, or that are out of range', () => {
  expect(() => classicSolver('DL', { buckets: 9 })).toThrow(/DL has no use for buckets.*UL, UF, ULA, USL, HH, HHA/)
  expect(() => classicSolver('F', { arity: 3 })).toThrow(InputError)
  expect(() => classicSolver('UL', { buckets: 2 ** 30 })).toThrow(/from 1 to 1048576/)
})
