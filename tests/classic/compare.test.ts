import { describe, expect, it } from 'vitest'
import { loadTileEngine } from '../../src/main/engine/load'
import { ALGORITHMS } from '../../src/shared/distance/algorithms'
import { STUDIES } from '../../src/shared/distance/compare/choices'
import { lastErringCount, rowsOf, studiesIn } from '../../src/shared/distance/compare/figures'
import { generateImage, toEightBits } from '../../src/shared/distance/compare/images'
import { slowWarning } from '../../src/shared/distance/compare/plan'
import { runComparison } from '../../src/shared/distance/compare/run'
import { gridSeeds } from '../../src/shared/distance/compare/seed-grid'
import { Cancelled } from '../../src/shared/errors'
import { compareRequestSchema, compareResultSchema } from '../../src/shared/protocol/compare'
import { axialGrid, fromOffset } from '../../src/shared/volume/grid'

const tiles = loadTileEngine(1)

function compare(request, context = {}, monitor = undefined) {
  const full = compareRequestSchema.parse({ images: ['noise'], seedCount: 1, timeLimitSeconds: 60, ...request })
  return compareResultSchema.parse(runComparison(full, { tiles, ...context }, monitor))
}

describe('the seed grid', () => {
  it("has the 49 points of the paper's picture", () => {
    const points = gridSeeds([960, 1164, 1], 49).map((voxel) => fromOffset([960, 1164, 1], voxel).join())
    expect(new Set(points).size).toBe(49)
    expect(points).toEqual(expect.arrayContaining(['133,65,0', '253,153,0', '733,1113,0', '853,1025,0']))
  })

  it.each([[[1, 1, 1]], [[1, 9, 1]], [[5, 1, 7]], [[3, 4, 50]]])('stays inside %j', (size) => {
    expect(Math.max(...gridSeeds(size, 49))).toBeLessThan(size[0] * size[1] * size[2])
  })
})

it('generates images that run from rough to flat', () => {
  const roughness = (kind) => {
    const { voxels } = generateImage(kind, [240, 291, 1])
    return voxels.subarray(1).reduce((sum, grey, n) => sum + Math.abs(grey - voxels[n]), 0) / voxels.length
  }
  expect(roughness('noise')).toBeCloseTo(256 / 3, -0.5)
  expect(roughness('photo')).toBeLessThan(5)
  expect(roughness('ball')).toBeLessThan(roughness('photo'))
  expect(() => generateImage('ball', [3000, 3000, 3000])).toThrow(/smaller size/)
})

it('measures every method, and says why one cannot run', () => {
  const { cases } = compare({ size: [12, 12, 1], costs: ['docs', 'wdocs'], seedCount: 2 })
  expect(cases[0].measurements.map((row) => [row.method, row.status, row.wrongShare])).toEqual(
    ALGORITHMS.map((method) => [method, 'done', 0])
  )
  const bucketsOfUntidy = cases.map(({ measurements }) => measurements.find((row) => row.method === 'UL').buckets)
  expect(bucketsOfUntidy).toEqual([261, 2551])
  const refused = rowsOf(cases[1], 'methods').slice(-4)
  expect(refused.map((row) => row.method)).toEqual(['DL', 'DF', 'DLA', 'DSL'])
  expect(refused[0]).toMatchObject({ status: 'refused', seconds: null, note: expect.stringContaining('square root') })
})

it('stops a method at the time limit, and goes on with the rest', () => {
  let ticks = 0
  const request = { size: [40, 40, 1], methods: ['PL', 'HA'], timeLimitSeconds: 200 }
  const [slow, quick] = compare(request, { clock: () => ticks++ }).cases[0].measurements
  expect(slow).toMatchObject({ status: 'timeout', seconds: null, wrongShare: null })
  expect(slow.visitsPerVoxel).toBeGreaterThan(10)
  expect(quick).toMatchObject({ status: 'done', visitsPerVoxel: 1 })
})

it('gives an option to the methods that take it, and refuses one that none takes', () => {
  const [untidy, heap] = compare({ size: [40, 40, 1], methods: ['UL', 'H'], buckets: 3 }).cases[0].measurements
  expect(untidy).toMatchObject({ buckets: 3, approximate: true })
  expect(untidy.wrongShare).toBeGreaterThan(0.5)
  expect(heap).toMatchObject({ buckets: null, approximate: false, wrongShare: 0 })
  expect(() => compare({ methods: ['H'], buckets: 3 })).toThrow(/None of the chosen methods/)
})

it('runs on a crop of a scan with negative values, and needs a scan for that', () => {
  const volume = { grid: axialGrid([9, 9, 9]), voxels: Int16Array.from({ length: 729 }, (_, n) => n - 1000) }
  // prettier-ignore
  const request = { images: ['scan'], crop: [[0, 4], [0, 5], [0, 6]], costs: ['graymat'], methods: ['HHA'] }
  const { cases, notices } = compare(request, { volume })
  expect(cases[0]).toMatchObject({ size: [4, 5, 6], measurements: [{ status: 'done', wrongShare: 0 }] })
  expect(notices).toEqual([expect.stringContaining('shifted')])
  expect(() => compare(request)).toThrow(/No scan is open/)
})

it("lets Dial's queue take fractional greys once they are rescaled to 8 bits", () => {
  const volume = { grid: axialGrid([4, 1, 1]), voxels: Float32Array.of(-1.5, 0.5, 8.5, 2.5) }
  const request = { images: ['scan'], methods: ['DL'] }
  expect([...toEightBits(volume.voxels)]).toEqual([0, 51, 255, 102])
  expect([...toEightBits(Float32Array.of(7, 7))]).toEqual([0, 0])
  expect(compare(request, { volume })).toMatchObject({
    cases: [{ measurements: [{ status: 'refused' }] }],
    notices: [expect.stringContaining('--eight-bit')]
  })
  expect(compare({ ...request, eightBit: true }, { volume })).toMatchObject({
    cases: [{ eightBit: true, measurements: [{ status: 'done', buckets: 261, wrongShare: 0 }] }],
    notices: []
  })
})

it('runs the five side studies, with progress that never goes back', () => {
  const fractions = []
  const monitor = { progress: (_, fraction) => fractions.push(fraction) }
  const [result] = compare({ size: [120, 120, 1], methods: [], studies: STUDIES }, {}, monitor).cases
  expect(studiesIn(result)).toEqual(STUDIES)
  expect(fractions.every((fraction, n) => fraction <= 1 && fraction >= (fractions[n - 1] ?? 0) - 1e-9)).toBe(true)
  expect(rowsOf(result, 'arity')).toHaveLength(18)
  expect(rowsOf(result, 'static').map((row) => row.method)).toEqual(['DL', 'DSL', 'UL', 'USL', 'HA', 'HHA'])
  // In 2D an error of DOCS is even, so it takes a bucket that is more than 5 wide: 260 / 51.
  expect(lastErringCount(result.measurements, 'UL')).toBeGreaterThan(32)
  expect(lastErringCount(result.measurements, 'UL')).toBeLessThanOrEqual(52)
  expect(lastErringCount(result.measurements, 'HH')).toBe(0)
  expect(result.spread.length).toBeGreaterThan(20)
  expect(result.spread[10].counts).toHaveLength(600)
  expect(result.spread[10].counts.filter(Boolean).length).toBeGreaterThan(50)
})

it('warns of a large image, whatever the methods', () => {
  expect(slowWarning({ methods: ['HHA'] }, 1e6)).toBe('')
  expect(slowWarning({ methods: ['HHA'] }, 512 * 512 * 300)).toMatch(/^With 79 million voxels/)
  expect(slowWarning({ methods: ['HHA', 'PL'] }, 1e6)).toMatch(/^PL can run for hours.* after 4 s\.$/)
})

it('can be cancelled', () => {
  const monitor = {
    progress(stage) {
      if (stage.endsWith('PL')) throw new Cancelled()
    }
  }
  expect(() => compare({ methods: ['PL'] }, {}, monitor)).toThrow(Cancelled)
})
