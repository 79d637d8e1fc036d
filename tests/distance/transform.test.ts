import { describe, expect, test } from 'vitest'
import { DistanceTransformer } from '../../src/main/engine/transform'
import { mapGreys } from '../../src/shared/distance/grey-mapping'
import { distanceSettingsSchema } from '../../src/shared/protocol/settings'
import { axialGrid } from '../../src/shared/volume/grid'
import { expectSameMap, randomProblem } from './problems'

const settingsOf = (given = {}) => distanceSettingsSchema.parse(given)
const line = (voxels, spacingMm = 1) => ({ grid: axialGrid([voxels.length, 1, 1], [spacingMm, 1, 1]), voxels })
const compute = (volume, seeds, given = {}, rest = {}) =>
  new DistanceTransformer(volume).compute({ seeds, settings: settingsOf(given), ...rest })

describe('greys', () => {
  const volume = line(Int16Array.of(-10, 0, 30, 100), 2)
  test.each([
    [{ cost: 'docs' }, [-10, 0, 30, 100], 0],
    [{}, [0, 10, 40, 110], 1],
    [{ grey: 'invert' }, [110, 100, 70, 0], 0],
    [{ window: [0, 50] }, [0, 0, 30, 50], 0],
    [{ window: [0, 50], grey: 'invert' }, [50, 50, 20, 0], 0],
    [{ grey: 'gradient' }, [5, 10, 25, 35], 0],
    [{ window: [200, 300] }, [0, 0, 0, 0], 1]
  ])('with %j', (given, expected, noticeCount) => {
    const { grey, notices } = mapGreys(volume, settingsOf(given))
    expect([[...grey], notices.length]).toEqual([expected, noticeCount])
  })

  test.each([Int16Array, Uint16Array])('in %o are the same two at a time as one by one', (Type) => {
    const values = Type.from({ length: 1001 }, (_, n) => n * 7919)
    for (const grey of ['raw', 'invert']) {
      const mapped = (voxels) => [...mapGreys(line(voxels), settingsOf({ grey })).grey]
      expect(mapped(values)).toEqual(mapped(Float32Array.from(values)))
    }
  })

  test.each([Int16Array, Uint16Array])('in %o give the same map when the kernel shifts them', (Type) => {
    const grid = axialGrid([37, 21, 19], [0.7, 0.8, 2])
    const voxels = Type.from({ length: 37 * 21 * 19 }, (_, n) => n * 7919)
    const mask = new Uint8Array(voxels.length).fill(1, 900)
    const windows = [
      undefined,
      [-200, 700],
      [20_000, 70_000],
      [0.5, 900],
      [2 ** 24 - 3, 2 ** 24],
      [2 ** 25 + 1, 2 ** 25 + 4]
    ]
    for (const given of windows.flatMap((window) => ['raw', 'invert'].map((grey) => ({ window, grey })))) {
      for (const cost of ['graymat', 'wdocs']) {
        const map = (algorithm) =>
          compute({ grid, voxels }, { voxels: [5000] }, { ...given, cost, algorithm }, { mask })
        expectSameMap(map('tiles').distances, map('H').distances)
      }
    }
    expect(mapGreys({ grid, voxels }, settingsOf({ grey: 'invert' })).shift?.voxels).toBe(voxels)
  })

  test('that span all of int16 are shifted without wrapping, also in place', () => {
    const { grey } = mapGreys(line(Int16Array.of(-32768, 0, 32767)), settingsOf(), { inPlace: true })
    expect([...grey]).toEqual([0, 32768, 65535])
  })

  test.each([3e38, 1e-40])('of %d are refused, since float32 cannot hold their distances', (value) => {
    expect(() => compute(line(Float32Array.of(0, value)), { voxels: [0] })).toThrow(/float32/)
  })
})

describe('the grey weight', () => {
  const volume = {
    grid: axialGrid([19, 17, 9], [0.7, 0.8, 2]),
    voxels: new Uint8Array(2907).map((_, n) => (n * 7919) % 251)
  }
  const from = (voxels, given) => compute({ ...volume, voxels }, { voxels: [40] }, given).distances

  test.each(['tiles', 'HA', 'C', 'HHA'])('multiplies the greys, by %s', (algorithm) => {
    const scaled = Float32Array.from(volume.voxels, (value) => 0.3 * value)
    for (const cost of ['graymat', 'docs', 'wdocs']) {
      expectSameMap(from(volume.voxels, { cost, algorithm, greyWeight: 0.3 }), from(scaled, { cost }))
    }
  })

  test.each(['docs', 'wdocs'])('of 0 makes %s the chamfer distance', (cost) => {
    expectSameMap(
      from(volume.voxels, { cost, greyWeight: 0 }),
      from(
        volume.voxels.map(() => 1),
        {}
      )
    )
  })
})

test('a lent map has the extent of a copied one', () => {
  const { size, grey } = randomProblem(4, [19, 17, 9])
  const mask = new Uint8Array(grey.length).fill(1, 700)
  const request = { seeds: { voxels: [900] }, mask, settings: settingsOf({ cost: 'docs' }) }
  const [lent, copied] = [true, false].map((lends) =>
    new DistanceTransformer({ grid: axialGrid(size), voxels: grey }, { lends }).compute(request)
  )
  expect([lent.reached, lent.maxDistance]).toEqual([grey.length - 700, copied.maxDistance])
})

describe('the four settings, worked by hand', () => {
  const volume = line(Uint8Array.of(0, 4, 1, 5, 0), 4)
  test.each([
    ['graymat', [0, 8, 18, 30, 40]],
    ['docs', [0, 8, 15, 23, 32]],
    ['wdocs', [0, Math.sqrt(32), Math.sqrt(32) + 5, 2 * Math.sqrt(32) + 5, 2 * Math.sqrt(32) + 5 + Math.sqrt(41)]]
  ])('%s from a seed', (cost, expected) => {
    expect([...compute(volume, { voxels: [0] }, { cost }).distances]).toEqual(expected.map((d) => expect.closeTo(d, 4)))
  })

  test('from the background, with its regions as labels', () => {
    const { distances, labels } = compute(volume, 'background', {}, { wantLabels: true })
    expect([[...distances], [...labels!]]).toEqual([
      [0, 8, 18, 10, 0],
      [1, 1, 1, 2, 2]
    ])
  })

  test('a dilation keeps the voxels at its limit', () => {
    const { distances, reached, maxDistance } = compute(volume, { voxels: [0] }, { maxDistance: 18 })
    expect([[...distances], reached, maxDistance]).toEqual([[0, 8, 18, Infinity, Infinity], 3, 18])
  })

  test('a mask is a wall, and a seed outside it is reported', () => {
    const { distances, notices } = compute(volume, { voxels: [0, 2] }, {}, { mask: Uint8Array.of(1, 1, 0, 1, 1) })
    expect([...distances]).toEqual([0, 8, Infinity, Infinity, Infinity])
    expect(notices).toEqual([expect.stringContaining('outside the mask')])
  })

  test.each([
    [{ voxels: [] }, /no seeds/],
    [{ voxels: [5] }, /outside the volume/],
    ['background', /no background/]
  ])('%j is refused', (seeds, cause) => {
    expect(() => compute(line(Uint8Array.of(1, 2, 3)), seeds)).toThrow(cause)
  })
})

test('an added seed updates the map; a removed seed or another cost starts over', () => {
  const { size, grey } = randomProblem(3, [50, 47, 33])
  const volume = { grid: axialGrid(size), voxels: grey }
  const transformer = new DistanceTransformer(volume)
  for (const [voxels, given, updated] of [
    [[7], { maxDistance: 300 }, false],
    [[7], {}, true],
    [[7, 60_000], {}, true],
    [[7, 60_000, 31_000], { maxDistance: 100 }, true],
    [[7, 31_000], {}, false],
    [[7, 31_000], { cost: 'docs' }, false]
  ] as const) {
    const result = transformer.compute({ seeds: { voxels }, settings: settingsOf(given) })
    expect(result.updated).toBe(updated)
    expectSameMap(result.distances, compute(volume, { voxels }, { ...given, algorithm: 'H' }).distances)
  }
  transformer.close()
})
