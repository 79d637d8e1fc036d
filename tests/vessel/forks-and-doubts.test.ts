import { describe, expect, test } from 'vitest'
import { measureStretch } from '../../src/shared/vessel/measure/measures'
import { distance } from '../../src/shared/volume/vec3'
import { drawn, within } from './phantoms/plain'
import { distancesTo, lengthOf, requestFor, tracerFor } from './tracing'
import { noisy } from './variants'

const traceIn = (volume, from, to, rest = {}, modality = 'CT') =>
  tracerFor({ volume, modality }).trace(requestFor(from, [to], rest)).routes[0]
const scanOf = (size, isLumen) =>
  noisy(
    drawn(size, (point) => (isLumen(point) ? 350 : 40)),
    10
  )

describe('a trunk of 24 mm with a branch of 8 mm', () => {
  const trunk = [[24, 24, -5], [24, 24, 115]] // prettier-ignore
  const branch = [[24, 24, 55], [85, 24, 70]] // prettier-ignore
  const [top, bottom, tip] = [[24, 24, 8], [24, 24, 102], [76, 24, 68]] // prettier-ignore
  const isLumen = (point) => within(trunk, 12, point) || within(branch, 4, point)
  const volume = scanOf([84, 48, 110], isLumen)

  test.each([
    ['past it', bottom, 50],
    ['into it', tip, 52]
  ])('a route %s has one fork, which is kept out of the diameters', (_, end, atMm) => {
    const route = traceIn(volume, top, end)
    expect(route.forks).toHaveLength(1)
    expect(Math.abs(route.forks[0].atMm - atMm)).toBeLessThan(9)
    expect(route.stations.some(({ atFork }) => atFork)).toBe(true)
    expect(Math.abs(route.maxDiameterMm! - 24)).toBeLessThan(1.2)
    expect(distance(route.maxDiameterPoint!, top)).toBeCloseTo(route.maxDiameterAtMm!, -0.5)
    expect([route.doubts, route.alternatives]).toEqual([[], []])
  })

  test('an aneurysm at the fork is not hidden', () => {
    const swollen = scanOf([84, 48, 110], (point) => isLumen(point) || distance(point, [24, 24, 58]) < 18)
    for (const end of [bottom, tip]) expect(Math.abs(traceIn(swollen, top, end).maxDiameterMm! - 36)).toBeLessThan(2)
  })

  test('nor is a stenosis at the mouth', () => {
    const isPlaque = (point) => point[0] > 36 && point[0] < 42 && !within(branch, 2, point)
    const narrowed = scanOf([84, 48, 110], (point) => isLumen(point) && !isPlaque(point))
    expect(Math.abs(traceIn(narrowed, top, tip).minDiameterMm! - 4)).toBeLessThan(0.8)
  })

  test('a via point in the branch doubles the route back, and all of that is in doubt', () => {
    const route = traceIn(volume, top, bottom, { ends: [{ to: bottom, via: [[60, 24, 64]] }] })
    const extraMm = route.lengthMm - traceIn(volume, top, bottom).lengthMm
    expect(extraMm).toBeGreaterThan(50)
    expect(route.doubts.map(({ kind }) => kind)).toContain('doubles-back')
    expect(route.doubtedMm).toBeGreaterThan(0.85 * extraMm)
    expect(measureStretch(route, 0, 25).doubtedMm).toBe(0)
    expect(route.warnings.filter((warning) => warning.includes('doubles back'))).toHaveLength(1)
  })

  test('a via point on the way casts no doubt', () => {
    expect(traceIn(volume, top, tip, { ends: [{ to: tip, via: [[24, 24, 40]] }] }).doubts).toEqual([])
  })
})

test('a way that is nearly as short is offered, and its via point takes it', () => {
  const arm = (x) => [[30, 16, 0], [30, 16, 20], [x, 16, 34], [x, 16, 46], [30, 16, 60], [30, 16, 80]] // prettier-ignore
  const ring = scanOf([64, 32, 80], (point) => within(arm(18), 3.6, point) || within(arm(46), 3.6, point))
  const [from, to] = [[30, 16, 6], [30, 16, 74]] // prettier-ignore
  const { alternatives, points, doubts } = traceIn(ring, from, to)
  expect([alternatives.length, doubts]).toEqual([1, []])
  const [{ via, viaIndex, costRatio }] = alternatives
  expect([viaIndex, costRatio > 1, distancesTo(arm(18), points).meanMm < 1]).toEqual([0, true, true])
  const other = traceIn(ring, from, to, { ends: [{ to, via: [via] }] })
  expect([distancesTo(arm(46), other.points).meanMm < 1, other.doubts]).toEqual([true, []])
})

describe('a straight vessel with gaps', () => {
  const gapped = (gaps) =>
    scanOf(
      [32, 32, 120],
      ([x, y, z]) => Math.hypot(x - 16, y - 16) < 4 && !gaps.some(([from, to]) => z > from && z < to)
    )
  const [from, to] = [[16, 16, 5], [16, 16, 115]] // prettier-ignore

  test('two occlusions are told in one sentence, with both places', () => {
    const { warnings, outsideLumen } = traceIn(gapped([[30, 40], [75, 85]]), from, to) // prettier-ignore
    expect(outsideLumen).toHaveLength(2)
    expect(warnings.filter((warning) => warning.includes('outside the lumen'))).toEqual([
      expect.stringMatching(/^From 2\d to 3\d mm and [67]\d to [78]\d mm the route/)
    ])
  })

  test('a short gap is a dip of signal in MR, and a doubt in CT', () => {
    const [mr, ct] = ['MR', 'CT'].map((modality) => traceIn(gapped([[59.5, 61.5]]), from, to, {}, modality))
    expect([mr.doubts, mr.warnings.join()]).toEqual([[], expect.stringContaining('the signal dips')])
    expect(ct.doubts.map(({ kind }) => kind)).toEqual(['outside-lumen'])
  })
})

test('beside lung, the outline leaves out the wall', () => {
  const value = ([x, y]) => [150, 40, -850][[13, 15, Infinity].findIndex((mm) => Math.hypot(x - 24.2, y - 23.9) < mm)]
  const volume = noisy(drawn([64, 64, 60], value, [0.75, 0.75, 1]), 12)
  expect(Math.abs(traceIn(volume, [24, 24, 8], [24, 24, 52]).meanEquivalentDiameterMm! - 26)).toBeLessThan(0.8)
})

test('a route of one of the paper’s costs is a staircase, and has its smoothed length beside it', () => {
  const line = [[5, 5, 5], [55, 26, 16]] // prettier-ignore
  const volume = drawn([60, 32, 22], (point) => (within(line, 1.2, point) ? 350 : 40))
  const route = traceIn(volume, line[0], line[1], { settings: { cost: 'wdocs' } })
  expect(route.lengthMm / lengthOf(line)).toBeGreaterThan(1.08)
  expect(Math.abs(route.smoothedLengthMm! / lengthOf(line) - 1)).toBeLessThan(0.03)
  expect(traceIn(volume, line[0], line[1]).smoothedLengthMm).toBeNull()
})
